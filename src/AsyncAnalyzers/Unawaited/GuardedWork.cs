using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Unawaited;

/// <summary>Work on the thread pool that catches all its own failures.</summary>
internal static class GuardedWork
{
    public static bool IsStartedBy(IInvocationOperation call, ProjectFacts project) =>
        call.StartsWork() && call.ArgumentAt(0)?.DelegateTarget() is { } work && MayCatch(work, project)
        && Delegates.CodeOf(work, project)?.Block is { } block
        && (OnlyCallsGuardedMethod(work, project)
            || (block.WithoutNestedFunctions().Any(part => part.Kind == OperationKind.Try) && block.Operations.All(IsGuardedStatement)));

    /// <summary>Spares binding a method that has a statement outside every <c>try</c>.</summary>
    private static bool MayCatch(IOperation work, ProjectFacts project) =>
        work.NamedMethod() is not { MethodKind: MethodKind.Ordinary } method
        || (project.DeclarationOf(method) is MethodDeclarationSyntax { Body: { } body } && MayBeGuarded(body));

    private static bool MayBeGuarded(StatementSyntax statement) => statement switch
    {
        BlockSyntax block => block.Statements.All(MayBeGuarded),
        WhileStatementSyntax loop => MayBeGuarded(loop.Statement),
        _ => statement is not (ExpressionStatementSyntax or LocalDeclarationStatementSyntax or IfStatementSyntax),
    };

    private static bool OnlyCallsGuardedMethod(IOperation work, ProjectFacts project) =>
        (work as IAnonymousFunctionOperation)?.Body.Operations.Where(step => step.ChildOperations.Any()).ToList() is [var only]
        && only.DescendantsAndSelf().OfType<IInvocationOperation>().Where(call => call.TargetMethod.Name != "ConfigureAwait").ToList()
            is [var callee]
        && GuardedMethods.Contains(callee.TargetMethod, project);

    private static bool IsGuardedStatement(IOperation statement) => statement switch
    {
        ITryOperation attempt => attempt.Catches.Any(Catches.IsCatchAll),
        IBlockOperation block => block.Operations.All(IsGuardedStatement),
        ILoopOperation loop =>
            IsGuardedStatement(loop.Body)
            && !loop.ChildOperations.Any(part =>
                part != loop.Body && part.DescendantsAndSelf().Any(inner => inner is IInvocationOperation or IAwaitOperation)),
        _ => statement is IReturnOperation { ReturnedValue: null } or ILocalFunctionOperation,
    };
}

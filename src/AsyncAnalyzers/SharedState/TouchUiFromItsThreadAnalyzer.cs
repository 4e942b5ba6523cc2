using AsyncAnalyzers.Facts.Context;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Hosting;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.SharedState;

/// <summary>ASYNC706: code on the thread pool uses what belongs to a UI thread.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class TouchUiFromItsThreadAnalyzer() : AsyncRule(Rules.TouchUiFromItsThread, Landmarks.Member)
{
    private const int MostCallbackParameters = 2;

    internal override bool MayApplyTo(Outline member, ProjectFacts project) => UserInterface.MayBeUsedIn(member.Member, project);

    internal override IEnumerable<IOperation> PlacesIn(Outline member, ProjectFacts project)
    {
        var functions = new List<Function>();
        var places = new List<IOperation>();
        foreach (var made in member.All(Landmarks.Delegate))
        {
            var target = ((IDelegateCreationOperation)made).Target;
            if (PoolCallback.RunnerOf(target) is null) continue;
            if (target.NamedMethod().Is(Role.RenderRequest)) places.Add(target);
            else if (target.NamedMethod()?.MethodKind != MethodKind.Ordinary
                && Delegates.CodeOf(target, project) is { } code) functions.Add(code);
        }

        if (member.Member is IMethodSymbol { MethodKind: MethodKind.Ordinary, IsOverride: false } own && MayBeCallback(own, member, project)
            && Function.DeclaredBy(member.Root!, project) is var method && RunnerOf(method) is not null)
        {
            functions.Add(method);
        }

        // One report for each statement, as one post mends it.
        return functions.Count == 0 ? places : places.Concat(functions.Distinct().SelectMany(function =>
            UserInterface.UsesOnOwnThread(function).Where(use => !IsOnObjectMadeIn(function, use))
                .GroupBy(use => use.Enclosing<IExpressionStatementOperation>() ?? OutermostAccess(use))
                .Select(statement => statement.OrderBy(IsRead).First())));
    }

    internal override Finding? Check(IOperation operation, ISymbol member, ProjectFacts project)
    {
        var runner = operation is IMethodReferenceOperation ? PoolCallback.RunnerOf(operation)
            : Function.Around(operation, project).SelfAndOuter().Select(RunnerOf).FirstOrDefault(found => found is not null);
        var used = operation.NamedMethod() ?? operation.Variable()!;
        return new Finding(operation.NameSyntax(), used.Name, runner ?? "its caller")
        {
            IsSuggestion = (IsRead(operation) && used.IsUnder(Role.LenientUi))
                || (!project.IsWeb && project.References(Role.SingleThreadNamespace)),
        };
    }

    /// <summary>The whole of <c>list.Items.Count</c>, given a part of it.</summary>
    internal static IOperation OutermostAccess(IOperation use)
    {
        while (use.Parent is IPropertyReferenceOperation { Property.IsIndexer: false } outer && outer.Instance == use) use = outer;
        return use;
    }

    internal static bool IsRead(IOperation use) => use is IPropertyReferenceOperation && !OutermostAccess(use).IsWritten()
        && OutermostAccess(use).NextCall()?.IsUnused() != true;

    private static string? RunnerOf(Function function) =>
        (function.IsLambda ? [function.Node] : function.Project.Uses.AsDelegate(function, PoolCallback.MayBeRun))
            .Select(PoolCallback.RunnerOf).FirstOrDefault(runner => runner is not null);

    private static bool IsOnObjectMadeIn(Function function, IOperation use)
    {
        while (use.Instance() is { } owner)
        {
            if (owner is IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance }) break;
            use = owner.Source();
        }

        return use is IObjectCreationOperation or IInstanceReferenceOperation || (use.Variable() is { } held
            && function.Body.Variables.ValuesOf(held).Any(value =>
                value.Bare() is IObjectCreationOperation && function.Node.Encloses(value)));
    }

    /// <summary>Spares most methods the search for their uses. Without controls, only a call can lead to the renderer.</summary>
    private static bool MayBeCallback(IMethodSymbol method, Outline code, ProjectFacts project)
    {
        if (method.Parameters.Length > MostCallbackParameters) return false;
        if (project.HasUserInterface) return project.Uses.MayBeDelegate(method);
        foreach (var call in code.All(Landmarks.Call))
        {
            if (((IInvocationOperation)call).Instance is IInstanceReferenceOperation) return project.Uses.MayBeDelegate(method);
        }

        return false;
    }
}

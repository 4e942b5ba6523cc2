using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Facts.Tasks;
using AsyncAnalyzers.Hosting;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Blocking;

/// <summary>ASYNC302: synchronous code blocks on a task.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class BlockingInSynchronousCodeAnalyzer() : AsyncRule(Rules.BlockingInSynchronousCode, Landmarks.Wait)
{
    internal override Finding? Check(IOperation operation, ISymbol member, ProjectFacts project)
    {
        if (BlockingWait.Match(operation) is not { } wait || wait.IsPlainlyOver) return null;
        if (Function.IsAsynchronous(Function.SymbolAround(operation, member))) return null;

        var function = Function.Around(operation, project);
        if (!wait.IsFaultIn(function)) return null;

        var remedy = wait.IsTimed ? "await it with a time limit, from code that can be async"
            : BlockingFault.IsBodyInAsyncCode(function) ? "start the tasks, and await them together"
            : !CannotBeAwaited(wait, function) ? "make this code async and await it"
            : wait.MayThrowUnfinished ? "where it cannot be awaited, call AsTask() first, as an unfinished ValueTask may throw"
            : "where it cannot be awaited, use GetAwaiter().GetResult(), which throws the task's own exception";
        return new Finding(operation.NameSyntax(), wait.Name, remedy) { IsSuggestion = IsMeantOrForced(wait, function) };
    }

    private static bool CannotBeAwaited(BlockingWait wait, Function function) =>
        BlockingFault.IsAcceptedForm(wait.Operation, wait.Task, function)
        && (!AsyncAbility.CanAwaitAsDeclared(function) || AwaitBarrier.Bars(wait.Operation, function));

    private static bool IsMeantOrForced(BlockingWait wait, Function function) =>
        !wait.MayThrowUnfinished && !BlockingFault.IsBodyInAsyncCode(function)
        && (CannotBeAwaited(wait, function) || IsBoundedWaitAtShutdown(wait, function) || WaitsForPoolWork(wait, function)
            || OnlyServesAccessors(function) || IsFacade(wait, function) || StatedIntent.IsToBlock(wait.Operation));

    private static bool IsBoundedWaitAtShutdown(BlockingWait wait, Function function) =>
        wait.IsTimed && (Conventions.IsDisposal(function.Symbol) || Conventions.IsShutdown(function.Symbol));

    /// <summary>The known way to block without a deadlock, which nobody writes by accident.</summary>
    private static bool WaitsForPoolWork(BlockingWait wait, Function function) =>
        wait.Task is { } task && function.Body.Resolve(task.WithoutConfiguration()).Calls(Known.Task, "Run");

    /// <summary>A public method that has an asynchronous form beside it, and waits for the code that both share.</summary>
    private static bool IsFacade(BlockingWait wait, Function function) =>
        function.Symbol is { DeclaredAccessibility: Accessibility.Public } method
        && !method.ContainingType.GetMembers(method.Name + "Async").IsEmpty
        && wait.Task?.WithoutConfiguration().NamedMethod()?.ContainingType.Same(method.ContainingType) == true;

    /// <summary>Made async, such a helper would only move the wait into each of the properties that call it.</summary>
    private static bool OnlyServesAccessors(Function function) =>
        function.Symbol is { DeclaredAccessibility: Accessibility.Private, MethodKind: MethodKind.Ordinary }
        && function.Project.Uses.CallsInOwnType(function.Symbol, function.Body.Model)
            .All(static call => call.Expression.FirstAncestorOrSelf<BasePropertyDeclarationSyntax>() is not null)
        && function.Project.Uses.Calls(function).ToList() is [_, _, ..] calls
        && calls.TrueForAll(call => Function.Around(call, function.Project).Symbol?.AssociatedSymbol is IPropertySymbol);
}

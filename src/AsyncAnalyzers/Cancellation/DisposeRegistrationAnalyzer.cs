using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Hosting;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Cancellation;

/// <summary>ASYNC107: a callback is left on a token that outlives the function.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class DisposeRegistrationAnalyzer() : AsyncRule(Rules.DisposeRegistration, Landmarks.Registration)
{
    private const int CallersFollowed = 4;

    internal override Finding? Check(IOperation operation, ISymbol member, ProjectFacts project)
    {
        if (!Function.IsAsynchronous(Function.SymbolAround(operation, member))) return null;
        var (call, function) = ((IInvocationOperation)operation, Function.Around(operation, project));
        if (!IsDropped(call, function.Body) || !ComesFromOutside(call.Instance!, function)) return null;
        if (Conventions.IsStartUp(function) || RunsUntilItFires(call, function) || StopsWhatWasStarted(call, function)) return null;
        var isHarmlessToday = project.IsTest || IsShortLived(call.Instance!, function, CallersFollowed);
        return new Finding(call.NameSyntax(), call.Instance!.Label()) { IsSuggestion = isHarmlessToday };
    }

    private static bool IsDropped(IOperation registration, Body body) => registration.IsUnusedOrDiscarded()
        || (registration.InitializedLocal() is { IsUsing: false } local && body.Variables.ReferencesTo(local).Count == 0);

    private static bool ComesFromOutside(IOperation token, Function function) => function.Body.Resolve(token) switch
    {
        IParameterReferenceOperation { Parameter: var given } => !given.IsPrimary() || !OwnsSource(given.ContainingType),
        IMemberReferenceOperation { Member: var held } read =>
            !held.ContainingType.IsTokenSource() && !held.ContainingType.IsToken() && !held.ContainingType.Inherits(Role.ForeignTokenHolder)
            && !Role.RequestToken.Has(held.Name) && !OwnsSource(held.ContainingType)
            && read.Instance?.Bare() is null or IInstanceReferenceOperation or IParameterReferenceOperation,
        _ => false,
    };

    private static bool OwnsSource(INamedTypeSymbol type) => type.GetMembers().Any(member => member.ValueType().IsTokenSource());

    /// <summary>A token that has fired holds no callbacks.</summary>
    private static bool RunsUntilItFires(IInvocationOperation call, Function function)
    {
        var token = AccessPath.Of(call.Instance);
        return function.Operations.Any(step => call.EndsBefore(step) && step switch
        {
            IWhileLoopOperation { Condition: IUnaryOperation { Operand: IPropertyReferenceOperation test } } =>
                AccessPath.Of(test.Instance) == token,
            ILoopOperation loop => Loops.HasNoExit(loop),
            IInvocationOperation delay => delay.Calls(Known.Task, "Delay") && BlockingWait.IsEndless(delay.ArgumentAt(0))
                && delay.Awaiter() is not null,
            IPropertyReferenceOperation { Instance: ILocalReferenceOperation source } => IsEndedOnlyBy(call, source.Local, function.Body)
                && (step.Awaiter() is not null || step.Consumer() is IReturnOperation),
            _ => false,
        });
    }

    private static bool IsEndedOnlyBy(IOperation registration, ILocalSymbol source, Body body) =>
        source.Type.Is(Known.TaskCompletionSource)
        && body.Variables.ReferencesTo(source).All(use => registration.Encloses(use) || use.Parent.Variable()?.Name == "Task");

    /// <summary>The token is then how the caller ends work that the function was there to set going.</summary>
    private static bool StopsWhatWasStarted(IOperation registration, Function function) =>
        registration.Descendants().Any(stop => stop.NamedMethod()?.Name.StartsWithWord("Stop") == true
            && stop.ChildOperations.FirstOrDefault().Variable() is { } worker
            && function.Body.Variables.ReferencesTo(worker).Where(use => !registration.Encloses(use))
                .Select(use => use.NextCall()).ToList() is var calls
            && calls.Exists(call => call.Says(["Start"])) && !calls.Exists(call => call?.Awaiter() is not null && !call.Says(["Start"])));

    /// <summary>Whether the token is none, or that of a source which a caller made for itself, at every call that there can be.</summary>
    private static bool IsShortLived(IOperation token, Function function, int depth)
    {
        if (token.IsEmptyToken()) return true;
        if (token.WithoutTokenProperty() is ILocalReferenceOperation { Local: var source } && source.Type.IsTokenSource())
        {
            return !function.IsTopLevel && function.Body.Resolve(token.WithoutTokenProperty()) is IObjectCreationOperation
                && !Loops.Around(token).Any();
        }

        if (depth == 0 || token.Bare() is not IParameterReferenceOperation { Parameter: var given }) return false;
        if (!given.ContainingSymbol.Same(function.Symbol) || function.Project.Uses.AsDelegate(function).Any()) return false;
        if (function.Project.IsLibraryCode(token.Syntax.SyntaxTree) && given.ContainingSymbol.IsVisibleOutsideAssembly()) return false;
        var calls = function.Project.Uses.Calls(function).OfType<IInvocationOperation>().ToList();
        return calls.Count > 0 && calls.TrueForAll(call =>
            call.ArgumentAt(given.Ordinal) is { } passed && IsShortLived(passed, Function.Around(call, function.Project), depth - 1));
    }
}

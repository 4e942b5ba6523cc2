using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Facts.Tasks;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Cancellation;

/// <summary>How long a token's callback is needed.</summary>
internal static class CallbackLifetime
{
    /// <summary>Verbs of functions that return while what they have begun goes on.</summary>
    private static readonly string[] Beginning = ["Start", "Begin", "Launch", "Open", "Connect", "Subscribe",
        "Listen", "Watch", "Register", "Schedule"];

    /// <summary>Whether all that the callback could stop is over, or is the function's own task, when this block ends.</summary>
    public static bool EndsWith(SyntaxNode block, IInvocationOperation registration, Function function)
    {
        var waits = function.Operations.Where(step => step.Awaits()
            || (!function.IsAsync && step is IReturnOperation { ReturnedValue: { } task } && !task.Bare().IsMadeComplete())).ToList();
        var later = waits.FindAll(registration.EndsBefore).After(registration, function).ToList();
        if (later.Count == 0 || !later.TrueForAll(wait => block.Span.Contains(wait.Syntax.Span))) return false;
        if (function.Operations.Exists(step => step is IInvocationOperation && TaskFate.IsLetGo(step, function.Body))) return false;
        var subjects = registration.Arguments.SelectMany(argument => argument.Descendants()).Select(part => part.Variable())
            .OfType<ISymbol>().Where(variable => !variable.IsDeclaredIn(registration) && !variable.ValueType().IsToken()).ToList();

        // The function waits for the very task that the callback ends.
        if (later.Exists(wait => wait.Descendants().Any(part => part is IPropertyReferenceOperation { Property.Name: "Task" } read
            && subjects.Contains(read.Instance.Variable()!, Symbols.Comparer))))
        {
            return true;
        }

        return !subjects.Exists(subject => Escapes(subject, registration, function))
            && function.Symbol?.Name.StartsWithAnyWord(Beginning) != true
            && !later[^1].Descendants().Any(step => step.Says(Beginning) && step.Type.IsTaskLike());
    }

    private static bool Escapes(ISymbol subject, IOperation registration, Function function) =>
        subject is ILocalSymbol { IsUsing: false, Type: { IsReferenceType: true, SpecialType: SpecialType.None } }
        && function.Body.Variables.ReferencesTo(subject).Any(use => !registration.Encloses(use)
            && (IsHandedOn(use) || use.Parent is IMethodReferenceOperation));

    private static bool IsHandedOn(IOperation value) => value.IsStoredInMember() || value.Consumer() is IReturnOperation
        || (value.Consumer() is ITupleOperation tuple && IsHandedOn(tuple))
        || (value.Host() is { } host && (host is IInvocationOperation call && !call.IsMadeComplete()
            ? Delegates.KeepsArguments(call.TargetMethod) && call.Instance is IMemberReferenceOperation
            : IsHandedOn(host)));
}

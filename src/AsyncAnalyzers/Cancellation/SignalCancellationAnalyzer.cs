using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Hosting;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Cancellation;

/// <summary>ASYNC109: a cancellation is made by hand, and does not look like one.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class SignalCancellationAnalyzer() : AsyncRule(Rules.SignalCancellation, Landmarks.Creation)
{
    internal override Finding? Check(IOperation operation, ISymbol member, ProjectFacts project)
    {
        if (!operation.Type.Is(Known.CanceledException)) return null;
        var made = (IObjectCreationOperation)operation;
        return GuardOf(made) is not null
            ? new Finding(made.Syntax.GetFirstToken(), "does not say which token has fired", "ThrowIfCancellationRequested")
            : FaultingCallOf(made) is { } call
            ? new Finding(made.Syntax.GetFirstToken(), "makes a faulted task, not a cancelled one", CancellingNameFor(call))
            : null;
    }

    /// <summary>The <c>if</c> that tests only a token, and only throws this exception, which has none.</summary>
    internal static IConditionalOperation? GuardOf(IObjectCreationOperation made)
    {
        if (made.Consumer() is not IThrowOperation thrown || made.Arguments.OfType(Known.Token) is not null) return null;
        IOperation branch = thrown.Parent is IBlockOperation { Operations.Length: 1 } block ? block : thrown;
        return branch.Parent is IConditionalOperation { Syntax: IfStatementSyntax } choice && choice.WhenTrue == branch
            && TokenTestedBy(choice) is not null ? choice : null;
    }

    internal static IOperation? TokenTestedBy(IConditionalOperation choice) =>
        choice.Condition is IPropertyReferenceOperation test && test.Property.IsMember(Known.Token, "IsCancellationRequested")
            ? test.Instance : null;

    internal static IInvocationOperation? FaultingCallOf(IObjectCreationOperation made) =>
        made.Consumer() is IArgumentOperation { Parent: IInvocationOperation { TargetMethod: var method } call }
        && (method.Name == "FromException" ? method.ContainingType.IsTaskLike()
            : method.Name is "SetException" or "TrySetException" && method.ContainingType.Is(Known.TaskCompletionSource))
            ? call : null;

    internal static string CancellingNameFor(IInvocationOperation faulting) => faulting.TargetMethod.Name.Replace("Exception", "Canceled");
}

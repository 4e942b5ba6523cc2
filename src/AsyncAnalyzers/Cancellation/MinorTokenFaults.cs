using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Tasks;
using AsyncAnalyzers.Facts.Tokens;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Cancellation;

/// <summary>Calls that could take a token, but would gain little by it or are better off without.</summary>
internal static class MinorTokenFaults
{
    public static bool Include(IInvocationOperation call, Token best, Function function) =>
        (best.EndsWithRequest && !PassesRequestTokens(function)) || ReadsBufferedBody(call, function.Body) || IsErrorReply(call, function)
        || (Loops.IsPause(call) && TaskHolders.IsRaced(call, function)) || TaskHolders.IsShared(call, function)
        || (function.Project.HasOldTarget && call.TargetMethod.ContainingType.Extends(Role.NewerTokenHolder))
        || (best.Kind == TokenKind.MemberOfType && call.TargetMethod.Is(Role.BriefWait));

    /// <summary>Whether the type's author has taken up cancelling requests anywhere.</summary>
    private static bool PassesRequestTokens(Function function) =>
        function.Body.Owner?.ContainingType is { } type && function.Project.Once(type, static (key, _) =>
            key.GetMembers().OfType<IMethodSymbol>().Any(TokenTypes.TakesToken)
            || key.DeclaringSyntaxReferences.Any(static part =>
                part.GetSyntax().HasAnyIdentifier(Role.RequestToken.Names().Append(nameof(CancellationToken)))));

    /// <summary>A response is read whole before its request's task ends, unless the request asked for the headers only.</summary>
    private static bool ReadsBufferedBody(IInvocationOperation call, Body body) =>
        call.Receiver() is { } content && content.Bare().Type.Extends(Role.ResponseBody) && call.TargetMethod.Name.HasPrefix("Read")
        && body.Resolve(content) is IPropertyReferenceOperation { Instance: { } response }
        && !body.Root.Descendants().Any(part => Role.StreamedResponse.Has(part.Variable()?.Name))
        && (body.Resolve(response) is IAwaitOperation || response.Bare() is ILocalReferenceOperation);

    private static bool IsErrorReply(IInvocationOperation call, Function function) =>
        call.Receiver()?.Bare().Type.Is(Role.Response) == true
        && (call.Enclosing<ICatchClauseOperation>() is not null || function.Operations.Any(step =>
            step.EndsBefore(call)
                && step is ISimpleAssignmentOperation { Target: IPropertyReferenceOperation { Property.Name: "StatusCode" } } status
            && status.Value.Bare().Number() is null or >= 400 && step.Enclosing<IBlockOperation>()!.Encloses(call)));
}

using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Facts.Tasks;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Facts.Tokens;

/// <summary>Whose cancellation should stop a piece of work.</summary>
internal static class TokenReach
{
    private const int MostHelpers = 32;

    /// <summary>
    /// The functions around the work, innermost first, each with the operation of its own that holds the work. The list ends
    /// where the work becomes clean-up, outlives its caller, or cannot see further out.
    /// </summary>
    public static IEnumerable<(Function Function, IOperation At)> Of(IOperation work, Function innermost)
    {
        foreach (var function in innermost.SelfAndOuter())
        {
            if (work.IsCleanUp()) yield break;
            yield return (function, work);
            if (function.Node.Parent is null || function.Symbol!.IsStatic || IsDetached(function)) yield break;
            work = function.Node;
        }
    }

    /// <summary>Whether the member is a disposal, or a private method that only clean-up calls.</summary>
    public static bool OnlyCleansUp(Function function) => function.Body.Once(function, static (key, _) => OnlyCleansUp(key, []));

    /// <summary>Whether the function is, lies in or privately serves a handler whose work a dropped request must not cut short.</summary>
    public static bool IsWriting(Function function) => function.Body.Once(function, static (key, _) => ServesWriter(key, []));

    private static bool OnlyCleansUp(Function function, HashSet<Function> seen)
    {
        if (Conventions.IsDisposal(function.Symbol)) return true;
        if (seen.Count >= MostHelpers || !seen.Add(function) || !IsPrivate(function)
            || IsPlainlyUsed(function.Symbol!.Name, function.Symbol.ContainingType, []))
        {
            return false;
        }

        var uses = Callers(function).Concat(function.Project.Uses.AsDelegate(function));
        return uses.Any()
            && uses.All(use =>
                use.IsCleanUp() || use.Callee().Calls(Known.Token, "Register")
                || OnlyCleansUp(Function.Around(use, function.Project), seen));
    }

    /// <summary>Whether the text alone shows a use outside clean-up, which spares binding the callers.</summary>
    private static bool IsPlainlyUsed(string name, INamedTypeSymbol type, HashSet<string> seen) =>
        seen.Add(name) && (seen.Count > MostHelpers || (
        from part in type.DeclaringSyntaxReferences
        from mention in NameIndex.Mentions(part.SyntaxTree, name)
        where mention.Parent is SimpleNameSyntax && part.Span.Contains(mention.Span) && !mention.IsPartOfStructuredTrivia()
        select mention.Parent!.Ancestors().FirstOrDefault(node => node is CatchClauseSyntax or FinallyClauseSyntax
            or MemberDeclarationSyntax
            || node is InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax { Name.Identifier.ValueText: "Register" } }))
        .Any(holder => holder is MethodDeclarationSyntax caller
            ? !caller.Identifier.ValueText.HasPrefix("Dispose")
                && (type.GetMembers(caller.Identifier.ValueText).All(member => member.DeclaredAccessibility != Accessibility.Private)
                    || IsPlainlyUsed(caller.Identifier.ValueText, type, seen))
            : holder is MemberDeclarationSyntax));

    private static bool ServesWriter(Function function, HashSet<Function> seen) =>
        seen.Count < MostHelpers && seen.Add(function)
        && (function.SelfAndOuter().Any(Conventions.IsWritingHandler)
            || (function.SelfAndOuter().Last() is var member && IsPrivate(member) && function.Project.Uses.CallsOutsideMarkup(member)
                .Any(call => ServesWriter(Function.Around(call, function.Project), seen))));

    private static bool IsPrivate(Function function) =>
        function.Symbol is { DeclaredAccessibility: Accessibility.Private, MethodKind: MethodKind.Ordinary or MethodKind.LocalFunction };

    private static IEnumerable<IOperation> Callers(Function function) => IsPrivate(function) ? function.Project.Uses.Calls(function) : [];

    private static bool IsDetached(Function function) => function.Body.Once(function, static (key, body) =>
        key.IsLambda
            ? key.Node.Syntax is AnonymousFunctionExpressionSyntax && DelegateLifetime.OutlivesMaker(key.Node, body)
            : body.Variables.ReferencesTo(key.Symbol!).Any(use =>
                use.IsCleanUp()
                    || (use is IInvocationOperation ? TaskFate.IsLetGo(use, body) : DelegateLifetime.OutlivesMaker(use, body))));
}

using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Facts.Tasks;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Facts.Tokens;

/// <summary>A function around some work, and the operation of its own that holds the work.</summary>
internal sealed record Reach(Function Function, IOperation At);

/// <summary>Whose cancellation should stop a piece of work.</summary>
internal static class TokenReach
{
    private const int MostHelpers = 32;

    /// <summary>
    /// The functions around the work, innermost first. The list ends where the work becomes clean-up, outlives its caller, or cannot see
    /// further out.
    /// </summary>
    public static IEnumerable<Reach> Of(IOperation work, Function innermost)
    {
        for (var function = innermost; function is not null; function = function.Outer)
        {
            if (work.IsCleanUp()) yield break;
            yield return new Reach(function, work);
            if (function.Node.Parent is null || function.Symbol!.IsStatic || IsDetached(function)) yield break;
            work = function.Node;
        }
    }

    /// <summary>Whether the member is a disposal, or a private method that only clean-up calls.</summary>
    public static bool OnlyCleansUp(Function function) => function.Body.Once(function, static (key, _) => OnlyCleansUp(key, []));

    /// <summary>The part of <see cref="OnlyCleansUp(Function)"/> that shows in the text.</summary>
    public static bool MayOnlyCleanUp(IMethodSymbol? method) =>
        Conventions.IsDisposal(method) || (IsPrivate(method) && !IsPlainlyUsed(method.Name, method.ContainingType, []));

    /// <summary>Whether the function is, lies in or privately serves a handler whose work a dropped request must not cut short.</summary>
    public static bool IsWriting(Function function) => function.Body.Once(function, static (key, _) => ServesWriter(key, []));

    private static bool OnlyCleansUp(Function function, HashSet<Function> seen)
    {
        if (Conventions.IsDisposal(function.Symbol)) return true;
        if (seen.Count >= MostHelpers || !seen.Add(function) || !MayOnlyCleanUp(function.Symbol)) return false;

        var uses = function.Project.Uses.Calls(function).Concat(function.Project.Uses.AsDelegate(function));
        return uses.Any()
            && uses.All(use =>
                use.IsCleanUp() || use.Callee().Calls(Known.Token, "Register")
                || OnlyCleansUp(Function.Around(use, function.Project), seen));
    }

    /// <summary>Whether the text alone shows a use outside clean-up, which spares binding the callers.</summary>
    private static bool IsPlainlyUsed(string name, INamedTypeSymbol type, HashSet<string> seen)
    {
        if (!seen.Add(name)) return false;
        if (seen.Count > MostHelpers) return true;
        foreach (var part in type.DeclaringSyntaxReferences)
        {
            foreach (var mention in NameIndex.Mentions(part.SyntaxTree, name))
            {
                if (mention is not SimpleNameSyntax || !part.Span.Contains(mention.Span) || mention.IsPartOfStructuredTrivia()) continue;
                if (IsPlainUser(mention.FirstAncestorOrSelf<SyntaxNode>(IsMemberOrCleanUp), type, seen)) return true;
            }
        }

        return false;
    }

    private static bool IsMemberOrCleanUp(SyntaxNode node) => node is CatchClauseSyntax or FinallyClauseSyntax or MemberDeclarationSyntax
        or InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax { Name.Identifier.ValueText: "Register" } };

    private static bool IsPlainUser(SyntaxNode? holder, INamedTypeSymbol type, HashSet<string> seen) =>
        holder is MethodDeclarationSyntax { Identifier.ValueText: var caller }
            ? !caller.HasPrefix("Dispose")
                && (!type.GetMembers(caller).Any(static member => member.DeclaredAccessibility == Accessibility.Private)
                    || IsPlainlyUsed(caller, type, seen))
            : holder is MemberDeclarationSyntax;

    private static bool ServesWriter(Function function, HashSet<Function> seen) =>
        seen.Count < MostHelpers && seen.Add(function)
        && (function.SelfAndOuter().Any(Conventions.IsWritingHandler)
            || (function.SelfAndOuter().Last() is var member && IsPrivate(member.Symbol)
                && function.Project.Uses.CallsOutsideMarkup(member)
                    .Any(call => ServesWriter(Function.Around(call, function.Project), seen))));

    private static bool IsPrivate([NotNullWhen(true)] IMethodSymbol? method) =>
        method is { DeclaredAccessibility: Accessibility.Private, MethodKind: MethodKind.Ordinary or MethodKind.LocalFunction };

    private static bool IsDetached(Function function) => function.Body.Once(function, static (key, body) =>
        key.IsLambda
            ? key.Node.Syntax is AnonymousFunctionExpressionSyntax && DelegateLifetime.OutlivesMaker(key.Node, body)
            : body.Variables.ReferencesTo(key.Symbol!).Any(use =>
                use.IsCleanUp()
                    || (use is IInvocationOperation ? TaskFate.IsLetGo(use, body) : DelegateLifetime.OutlivesMaker(use, body))));
}

using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Facts.Members;

/// <summary>
/// Async methods that do all their waiting under a catch-all, or to report from it. It reads their syntax, as binding another
/// member's body costs more than all the rules do.
/// </summary>
internal static class GuardedMethods
{
    public static bool Contains(IMethodSymbol method, ProjectFacts project) =>
        method is { IsAsync: true, IsVirtual: false, MethodKind: MethodKind.Ordinary or MethodKind.LocalFunction }
            && project.Once(method.Definition(), IsGuarded);

    private static bool IsGuarded(IMethodSymbol method, ProjectFacts project)
    {
        var declaration = project.DeclarationOf(method);
        if (((declaration as MethodDeclarationSyntax)?.Body ?? (declaration as LocalFunctionStatementSyntax)?.Body) is not { } body)
        {
            return false;
        }

        var guards = new List<SyntaxNode>();
        foreach (var node in body.DescendantNodes(node => node is not (AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax)))
        {
            if (node is TryStatementSyntax attempt && attempt.Catches.Where(IsCatchAll).ToList() is [_, ..] clauses)
            {
                guards.AddRange([attempt.Block, .. clauses]);
            }

            if (node is ThrowStatementSyntax or ThrowExpressionSyntax) return false;
            if (Awaits(node) && !IsPlainPause(node) && !guards.Any(guard => guard.Span.Contains(node.Span))) return false;
        }

        return guards.Count > 0;

        bool IsCatchAll(CatchClauseSyntax clause) =>
            clause.Filter is null
            && (clause.Declaration is null || TypeAt(declaration!, clause.Declaration.Type, project).Is(Known.Exception));
    }

    /// <summary>Binds the name beside the method, which leaves its body alone.</summary>
    private static ITypeSymbol? TypeAt(SyntaxNode declaration, TypeSyntax name, ProjectFacts project) =>
        project.ModelOf(declaration.SyntaxTree)
            .GetSpeculativeTypeInfo(declaration.SpanStart, name, SpeculativeBindingOption.BindAsTypeOrNamespace).Type;

    private static bool Awaits(SyntaxNode node) => node
        is AwaitExpressionSyntax or CommonForEachStatementSyntax { AwaitKeyword.RawKind: not 0 }
            or UsingStatementSyntax { AwaitKeyword.RawKind: not 0 } or LocalDeclarationStatementSyntax { AwaitKeyword.RawKind: not 0 };

    /// <summary>A finished task, a delay without a token and a yield cannot fail.</summary>
    private static bool IsPlainPause(SyntaxNode node) =>
        node is AwaitExpressionSyntax { Expression: MemberAccessExpressionSyntax { Name.Identifier.ValueText: nameof(Task.CompletedTask) } }
        || (node is AwaitExpressionSyntax awaited
            && awaited.Expression.DescendantNodesAndSelf().OfType<InvocationExpressionSyntax>().Any(call =>
            call is
            {
                ArgumentList.Arguments.Count: <= 1,
                Expression: MemberAccessExpressionSyntax
                {
                    Expression: IdentifierNameSyntax { Identifier.ValueText: nameof(Task) },
                    Name.Identifier.ValueText: "Delay" or "Yield"
                }
            }
            && call.SpanStart == awaited.Expression.SpanStart));
}

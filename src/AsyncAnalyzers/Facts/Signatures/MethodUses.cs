using System.Collections.Concurrent;

namespace AsyncAnalyzers.Facts;

/// <summary>
/// Where the compilation uses a method. Asked from the method's own analysis, so that reports come live and need no pass at the end.
/// </summary>
internal sealed class MethodUses(ProjectFacts project)
{
    private readonly ConcurrentDictionary<(SyntaxTree Tree, string Name, bool Calls), ILookup<ISymbol, IOperation>> uses = new();
    private (SyntaxTree Tree, HashFilter Names)[]? catalogue;

    /// <summary>The method groups that name the function or a member that it overrides or implements.</summary>
    public IEnumerable<IOperation> AsDelegate(Function function) => Find(function, calls: false);

    public IEnumerable<IOperation> Calls(Function function) => Find(function, calls: true);

    /// <summary>The whole of <c>a.b.Name</c> or <c>?.Name</c>, given its last name.</summary>
    public static SyntaxNode Qualified(SimpleNameSyntax name) => name.Parent switch
    {
        MemberAccessExpressionSyntax access when access.Name == name => access,
        MemberBindingExpressionSyntax binding => binding,
        _ => name,
    };

    public static bool IsInNameOf(SyntaxNode expression) =>
        expression.Parent is ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax call }
        && call.Expression is IdentifierNameSyntax { Identifier.ValueText: "nameof" };

    private static bool CanBeMethodGroup(SyntaxNode expression) => expression.Parent switch
    {
        ArgumentSyntax => !IsInNameOf(expression),
        AssignmentExpressionSyntax assignment => assignment.Right == expression,
        CastExpressionSyntax cast => cast.Expression == expression,
        EqualsValueClauseSyntax or ReturnStatementSyntax or YieldStatementSyntax or ArrowExpressionClauseSyntax or LambdaExpressionSyntax
            or ConditionalExpressionSyntax or BinaryExpressionSyntax or InitializerExpressionSyntax or ExpressionElementSyntax
            or ParenthesizedExpressionSyntax or SwitchExpressionArmSyntax or PrefixUnaryExpressionSyntax => true,
        _ => false,
    };

    private IEnumerable<IOperation> Find(Function function, bool calls)
    {
        if (function.IsLambda || function.Symbol is not { } method) yield break;
        if (method.MethodKind == MethodKind.LocalFunction)
        {
            foreach (var use in function.Body.Variables.ReferencesTo(method).Where(use => use is IInvocationOperation == calls))
            {
                yield return use;
            }

            yield break;
        }

        foreach (var member in MethodFamily.SelfAndBases(method).Where(project.Declares))
        {
            var trees = member.DeclaredAccessibility == Accessibility.Private
                ? member.ContainingType.DeclaringSyntaxReferences.Select(part => part.SyntaxTree).Distinct()
                : calls ? project.Compilation.SyntaxTrees
                : NameIndex.FilesWith(member.Name, catalogue ??= NameIndex.Catalogue(project.Compilation.SyntaxTrees));
            foreach (var tree in trees)
            {
                if (UsesIn(tree, member.Name, calls, function.Body.Model) is not { } found) continue;
                foreach (var use in found[member.Definition()]) yield return use;
            }
        }
    }

    private ILookup<ISymbol, IOperation>? UsesIn(SyntaxTree tree, string name, bool calls, SemanticModel current)
    {
        if (!NameIndex.MayMention(tree, name, calls)) return null;
        return uses.TryGetValue((tree, name, calls), out var known)
            ? known
            : uses[(tree, name, calls)] = Bind(project.ModelOf(tree, current), name, calls);
    }

    private static ILookup<ISymbol, IOperation> Bind(SemanticModel model, string name, bool calls)
    {
        var expressions = (calls ? NameIndex.Mentions(model.SyntaxTree, name) : NameIndex.UncalledMentions(model.SyntaxTree, name))
            .Select(token => token.Parent).OfType<SimpleNameSyntax>().Select(Qualified);
        var found = calls
            ? expressions.Select(expression => expression.Parent).OfType<InvocationExpressionSyntax>()
                .Select(call => model.GetOperation(call))
            : expressions.Where(CanBeMethodGroup).Select(expression => model.GetOperation(expression));
        return (
            from use in found
            let method = use.NamedMethod()
            where method is not null
            select (Use: use, Method: method.Definition()))
                .ToLookup(entry => entry.Method, entry => entry.Use, (IEqualityComparer<ISymbol>)Symbols.Comparer);
    }
}

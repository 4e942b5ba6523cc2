using System.Collections.Concurrent;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Facts.Signatures;

/// <summary>
/// Where the compilation uses a method. Asked from the method's own analysis, so that reports come live and need no pass at the end.
/// </summary>
internal sealed class MethodUses(ProjectFacts project)
{
    private readonly ConcurrentDictionary<(SyntaxTree Tree, string Name, bool Calls), Mention[]> mentions = new();
    private (SyntaxTree Tree, HashFilter Names)[]? catalogue;

    /// <summary>The method groups that name the function or a member that it overrides or implements.</summary>
    /// <param name="function">The function.</param>
    /// <param name="where">A test of each group's syntax, which spares binding those that fail it.</param>
    public IEnumerable<IOperation> AsDelegate(Function function, Func<SyntaxNode, bool>? where = null) =>
        Find(function, calls: false, where);

    /// <summary>As <see cref="AsDelegate"/>, without the groups that Razor's text shows to be event callbacks.</summary>
    public IEnumerable<IOperation> AsFixedDelegate(Function function) =>
        AsDelegate(function, static group => !RazorMarkup.IsCallback(group));

    public IEnumerable<IOperation> Calls(Function function) => Find(function, calls: true, where: null);

    public IEnumerable<IOperation> CallsOutsideMarkup(Function function) =>
        Find(function, calls: true, static call => !RazorMarkup.Contains(call));

    public bool IsCalledInMarkup(Function function) => function.Symbol is { MethodKind: MethodKind.Ordinary } method
        && MentionsOf(method, TreesOfType(method).Where(RazorFiles.IsRazor), calls: true, function.Body.Model)
            .Any(mention =>
                RazorMarkup.Contains(mention.Expression) && (mention.PlainlyNames(method) || mention.UseOf(method) is not null));

    /// <summary>Whether <see cref="AsDelegate"/> would find a group, as far as that shows without binding any.</summary>
    public bool IsPlainlyDelegate(Function function, Func<SyntaxNode, bool> where) =>
        function.Symbol is { MethodKind: MethodKind.Ordinary } method
        && MentionsOf(method, TreesOfType(method), calls: false, function.Body.Model)
            .Any(mention => mention.PlainlyNames(method) && where(mention.Expression));

    /// <summary>Whether a method group names the method, which may have no body.</summary>
    public bool IsDelegate(IMethodSymbol method) => method.DeclaringSyntaxReferences is [var declaration, ..]
        && MentionsOf(method, TreesThatMayUse(method, calls: false), calls: false, project.ModelOf(declaration.SyntaxTree))
            .Any(mention => mention.UseOf(method) is not null);

    /// <summary>Whether some <c>+=</c> adds to the field or property.</summary>
    public bool IsCombined(ISymbol member) => project.Once(member.OriginalDefinition, static (key, facts) => facts.Declares(key) && (
        from tree in facts.Uses.TreesThatMayUse(key, calls: false)
        from mention in NameIndex.UncalledMentions(tree, key.Name)
        let target = (mention.Parent as SimpleNameSyntax)?.Qualified()
        where target?.Parent is AssignmentExpressionSyntax sum && sum.IsKind(SyntaxKind.AddAssignmentExpression) && sum.Left == target
        select facts.ModelOf(tree).GetSymbolInfo(target).Symbol).Any(found => key.Same(found?.OriginalDefinition)));

    private static bool CanBeMethodGroup(SyntaxNode expression) => expression.Parent switch
    {
        ArgumentSyntax => !expression.IsInNameOf(),
        AssignmentExpressionSyntax assignment => assignment.Right == expression,
        CastExpressionSyntax cast => cast.Expression == expression,
        EqualsValueClauseSyntax or ReturnStatementSyntax or YieldStatementSyntax or ArrowExpressionClauseSyntax or LambdaExpressionSyntax
            or ConditionalExpressionSyntax or BinaryExpressionSyntax or InitializerExpressionSyntax or ExpressionElementSyntax
            or ParenthesizedExpressionSyntax or SwitchExpressionArmSyntax or PrefixUnaryExpressionSyntax => true,
        _ => false,
    };

    private static IEnumerable<SyntaxTree> TreesOfType(ISymbol member) =>
        member.ContainingType.DeclaringSyntaxReferences.Select(part => part.SyntaxTree).Distinct();

    private static Mention[] Read(SemanticModel model, string name, bool calls) =>
    [
        .. from token in calls ? NameIndex.Mentions(model.SyntaxTree, name) : NameIndex.UncalledMentions(model.SyntaxTree, name)
           where token.Parent is SimpleNameSyntax
           let simple = (SimpleNameSyntax)token.Parent!
           let whole = simple.Qualified()
           where calls ? whole.Parent is InvocationExpressionSyntax : CanBeMethodGroup(whole)
           select new Mention(simple, calls ? whole.Parent! : whole, model),
    ];

    private IEnumerable<IOperation> Find(Function function, bool calls, Func<SyntaxNode, bool>? where)
    {
        if (function.IsLambda || function.Symbol is not { } method) return [];
        if (method.MethodKind == MethodKind.LocalFunction)
        {
            return function.Body.Variables.ReferencesTo(method)
                .Where(use => use is IInvocationOperation == calls && where?.Invoke(use.Syntax) != false);
        }

        return MethodFamily.SelfAndBases(method).Where(project.Declares).SelectMany(member =>
            MentionsOf(member, TreesThatMayUse(member, calls), calls, function.Body.Model)
                .Where(mention => where?.Invoke(mention.Expression) != false)
                .Select(mention => mention.UseOf(member)).OfType<IOperation>());
    }

    private IEnumerable<SyntaxTree> TreesThatMayUse(ISymbol member, bool calls) =>
        member.DeclaredAccessibility == Accessibility.Private ? TreesOfType(member)
        : calls ? project.Compilation.SyntaxTrees
        : NameIndex.FilesWith(member.Name, catalogue ??= NameIndex.Catalogue(project.Compilation.SyntaxTrees));

    private IEnumerable<Mention> MentionsOf(IMethodSymbol method, IEnumerable<SyntaxTree> trees, bool calls, SemanticModel current) =>
        trees.Where(tree => NameIndex.MayMention(tree, method.Name, calls)).SelectMany(tree =>
            mentions.GetOrAdd((tree, method.Name, calls), key => Read(project.ModelOf(key.Tree, current), key.Name, key.Calls)));
}

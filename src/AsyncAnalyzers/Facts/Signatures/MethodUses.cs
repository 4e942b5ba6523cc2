using System.Collections.Concurrent;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Facts.Signatures;

/// <summary>
/// Where the compilation uses a method. Asked from the method's own analysis, so that reports come live and need no pass at the end.
/// </summary>
internal sealed class MethodUses(ProjectFacts project)
{
    private readonly ConcurrentDictionary<Search, List<Mention>> mentions = new();
    private NameCatalogue? catalogue;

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

    /// <summary>The calls that the method's own type makes to it. Only one whose text leaves a doubt is bound.</summary>
    public IEnumerable<Mention> CallsInOwnType(IMethodSymbol method, SemanticModel atHand) =>
        MentionsOf(method, TreesOfType(method), calls: true, atHand)
            .Where(mention => mention.PlainlyNames(method) || mention.UseOf(method) is not null);

    /// <summary>Whether the name of a type's method stands anywhere as a method group could; the quick test for a whole method.</summary>
    public bool MayBeDelegate(IMethodSymbol method)
    {
        if (method.MethodKind != MethodKind.Ordinary) return true;
        foreach (var tree in TreesThatMayUse(method, calls: false))
        {
            if (NameIndex.MayMention(tree, method.Name, includeCalls: false)) return true;
        }

        return false;
    }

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
    public bool IsCombined(ISymbol member) => project.Once(member.OriginalDefinition, static (key, facts) => facts.Declares(key)
        && facts.Uses.TreesThatMayUse(key, calls: false).SelectMany(tree => NameIndex.UncalledMentions(tree, key.Name)).Any(mention =>
            (mention as SimpleNameSyntax)?.Qualified() is { Parent: AssignmentExpressionSyntax sum } target
            && sum.IsKind(SyntaxKind.AddAssignmentExpression) && sum.Left == target
            && key.Same(facts.ModelOf(target.SyntaxTree).GetOperation(target).Variable()?.OriginalDefinition)));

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

    private static List<Mention> Read(SemanticModel model, string name, bool calls)
    {
        var found = new List<Mention>();
        foreach (var holder in calls ? NameIndex.Mentions(model.SyntaxTree, name) : NameIndex.UncalledMentions(model.SyntaxTree, name))
        {
            if (holder is SimpleNameSyntax simple && simple.Qualified() is var whole
                && (calls ? whole.Parent is InvocationExpressionSyntax : CanBeMethodGroup(whole)))
            {
                found.Add(new Mention(simple, calls ? whole.Parent! : whole, model));
            }
        }

        return found;
    }

    private IEnumerable<IOperation> Find(Function function, bool calls, Func<SyntaxNode, bool>? where)
    {
        if (function.IsLambda || function.Symbol is not { } method) return [];
        if (method.MethodKind == MethodKind.LocalFunction)
        {
            return function.Body.Variables.ReferencesTo(method)
                .Where(use => use is IInvocationOperation == calls && where?.Invoke(use.Syntax) != false);
        }

        return !calls && !MayBeDelegate(method) ? [] : MethodFamily.SelfAndBases(method).Where(project.Declares).SelectMany(member =>
            MentionsOf(member, TreesThatMayUse(member, calls), calls, function.Body.Model)
                .Where(mention => where?.Invoke(mention.Expression) != false)
                .Select(mention => mention.UseOf(member)).OfType<IOperation>());
    }

    private IEnumerable<SyntaxTree> TreesThatMayUse(ISymbol member, bool calls) =>
        member.DeclaredAccessibility == Accessibility.Private ? TreesOfType(member)
        : calls ? project.Compilation.SyntaxTrees
        : (catalogue ??= new NameCatalogue(project.Compilation.SyntaxTrees)).FilesWith(member.Name);

    private List<Mention> MentionsOf(IMethodSymbol method, IEnumerable<SyntaxTree> trees, bool calls, SemanticModel current)
    {
        var all = new List<Mention>();
        foreach (var tree in trees)
        {
            var search = new Search(tree, method.Name, calls);
            if (mentions.TryGetValue(search, out var known)) all.AddRange(known);
            else if (NameIndex.MayMention(tree, method.Name, calls))
            {
                all.AddRange(mentions.GetOrAdd(search, Read(project.ModelOf(tree, current), method.Name, calls)));
            }
        }

        return all;
    }

    private sealed record Search(SyntaxTree Tree, string Name, bool Calls);
}

using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Rewriting;

/// <summary>Spells types as briefly as the place allows, and finds free names for new variables.</summary>
internal static class Names
{
    private static readonly SymbolDisplayFormat Brief = SymbolDisplayFormat.MinimallyQualifiedFormat;

    public static string TypeName(this Plan plan, string fullName, IOperation at) =>
        plan.TypeName(fullName, at.Syntax, at.SemanticModel!, asType: false);

    /// <summary>
    /// The simple name, with a <c>using</c> added if need be, or the full name where the simple one means something else.
    /// </summary>
    public static string TypeName(this Plan plan, string fullName, SyntaxNode at, SemanticModel model, bool asType)
    {
        var dot = fullName.LastIndexOf('.');
        var name = fullName.Substring(dot + 1);
        var found = asType ? model.LookupNamespacesAndTypes(at.SpanStart, name: name) : model.LookupSymbols(at.SpanStart, name: name);
        return (found.IsEmpty
            ? plan.Import(fullName.Substring(0, dot), at)
            : found.All(symbol => symbol.Is(fullName) || symbol.ValueType() is INamedTypeSymbol { Arity: 0 } type && type.Is(fullName)))
            ? name
            : fullName;
    }

    public static string Display(this ITypeSymbol type, IOperation at)
    {
        var (model, position) = (at.SemanticModel!, at.Syntax.SpanStart);
        var format = model.GetNullableContext(position).AnnotationsEnabled()
            ? Brief
            : Brief.RemoveMiscellaneousOptions(SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier);
        return type.ToMinimalDisplayString(model, position, format);
    }

    /// <summary>Makes sure that an extension method of this class can be called here.</summary>
    public static bool ImportExtension(this Plan plan, string className, IOperation at)
    {
        var dot = className.LastIndexOf('.');
        return at.SemanticModel!.LookupNamespacesAndTypes(at.Syntax.SpanStart, name: className.Substring(dot + 1))
            .Any(symbol => symbol.Is(className))
            || plan.Import(className.Substring(0, dot), at.Syntax);
    }

    /// <summary>
    /// A name that nothing in the member has, and that the plan has given to no other place whose scope meets this one's.
    /// </summary>
    public static string FreeName(this Plan plan, string wanted, SyntaxNode place, SyntaxNode scope) =>
        plan.Part(_ => new Register()).Take(wanted, place, scope, plan.Bench);

    public static HashSet<string> WordsIn(SyntaxNode code) =>
        [.. code.DescendantTokens().Where(token => token.IsKind(SyntaxKind.IdentifierToken)).Select(token => token.ValueText)];

    public static SyntaxNode MemberOf(SyntaxNode node) =>
        EditedFile.MemberAt(node.SyntaxTree.GetRoot(), node.SpanStart) is { } member and not GlobalStatementSyntax
            ? member
            : node.SyntaxTree.GetRoot();

    /// <summary>A variable's name made from that of a member.</summary>
    public static string CamelCase(string name) =>
        name.TrimStart('_') is { Length: > 0 } word && char.ToLowerInvariant(word[0]) + word.Substring(1) is var lower
            && SyntaxFacts.IsValidIdentifier(lower) && SyntaxFacts.GetKeywordKind(lower) == SyntaxKind.None
            ? lower
            : "item";

    private static bool Import(this Plan plan, string namespaceName, SyntaxNode at)
    {
        var root = (CompilationUnitSyntax)at.SyntaxTree.GetRoot();
        return plan.Step(root, Cause.Import + namespaceName, () =>
        {
            // Razor's file gets its @using by the name of this step.
            if (RazorFiles.IsRazor(root.SyntaxTree))
            {
                plan.Watch(root);
                return true;
            }

            var line = Layout.NewLine;
            var directive = $"using {namespaceName};";
            var usings = (root.Usings.Count == 0 && root.Members is [BaseNamespaceDeclarationSyntax only] ? only.Usings : root.Usings)
                .Where(other => other is { Alias: null, Name: not null } && other.StaticKeyword.IsKind(SyntaxKind.None)
                    && other.GlobalKeyword.IsKind(SyntaxKind.None) && !IsConditional(other))
                    .ToList();
            var earlier = usings.LastOrDefault(other => string.CompareOrdinal(SortKey(other.Name!.ToString()), SortKey(namespaceName)) < 0);
            if (earlier is not null) Insert(earlier.GetLastToken().EndWithComments(), earlier.LineUnder() + directive);
            else if (usings is [var first, ..]) Insert(first.SpanStart, directive + first.LineUnder());
            else if (root.Usings.Concat<SyntaxNode>(root.Externs).Where(other => !IsConditional(other)).OrderBy(other => other.SpanStart)
                .LastOrDefault() is { } last)
            {
                Insert(last.GetLastToken().EndWithComments(), line + directive);
            }
            else Insert(AfterHeader(root), directive + line + line);
            return true;

            // The layer sorts several new directives at one place.
            void Insert(int position, string text) =>
                plan.Add(root.SyntaxTree,
                    new Edit(EditKind.After, new TextSpan(position, 0), text,
                        namespaceName == "System" ? Layer.Receiver : (Layer)namespaceName.Split('.').Length));
        });
    }

    private static string SortKey(string name) => (name == "System" || name.HasPrefix("System.") ? "0" : "1") + name;

    private static bool IsConditional(SyntaxNode node) =>
        node.SyntaxTree.GetRoot().DescendantTrivia(new TextSpan(0, node.SpanStart)).Where(trivia => trivia.SpanStart < node.SpanStart)
            .Sum(trivia => trivia.IsKind(SyntaxKind.IfDirectiveTrivia) ? 1 : trivia.IsKind(SyntaxKind.EndIfDirectiveTrivia) ? -1 : 0) > 0;

    /// <summary>After the comments and <c>#define</c>s that head the file, but above those that belong to its first declaration.</summary>
    private static int AfterHeader(CompilationUnitSyntax root)
    {
        var position = 0;
        var atLineStart = true;
        foreach (var trivia in root.GetLeadingTrivia())
        {
            if (trivia.Kind() is SyntaxKind.IfDirectiveTrivia or SyntaxKind.RegionDirectiveTrivia
                or SyntaxKind.SingleLineDocumentationCommentTrivia)
            {
                break;
            }

            if (trivia.IsDirective || (atLineStart && trivia.IsKind(SyntaxKind.EndOfLineTrivia))) position = trivia.FullSpan.End;
            atLineStart = trivia.IsDirective || trivia.IsKind(SyntaxKind.EndOfLineTrivia);
        }

        return position;
    }

    private sealed class Register
    {
        private readonly Dictionary<SyntaxNode, HashSet<string>> words = [];
        private readonly Dictionary<(string File, string Name), List<TextSpan>> scopes = [];
        private readonly Dictionary<(string File, TextSpan Place, string Wanted), string> given = [];

        public string Take(string wanted, SyntaxNode place, SyntaxNode scope, Workbench bench)
        {
            var file = bench.FileOf(place.SyntaxTree);
            if (given.TryGetValue((file, place.Span, wanted), out var known)) return known;

            var member = MemberOf(place);
            if (!words.TryGetValue(member, out var used)) words[member] = used = WordsIn(member);
            for (var number = 1; ; number++)
            {
                var name = number == 1 ? wanted : wanted + number;
                if (!scopes.TryGetValue((file, name), out var taken)) scopes[(file, name)] = taken = [];
                if (used.Contains(name) || taken.Any(scope.Span.OverlapsWith)) continue;

                taken.Add(scope.Span);
                return given[(file, place.Span, wanted)] = name;
            }
        }
    }
}

using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Rewriting.Signatures;

/// <summary>Binds each mention of one name in the given files, and sorts the methods and their uses into families.</summary>
internal sealed class FamilySearch
{
    private readonly Workbench bench;
    private readonly Dictionary<string, string> parents = [];
    private readonly Dictionary<ISymbol, string> keys = new(Symbols.Comparer);
    private readonly Dictionary<string, Family> families = [];
    private readonly HashSet<Family> visited = [];
    private readonly List<Declaration> declarations = [];
    private readonly List<(IMethodSymbol Method, Use Use)> uses = [];
    private readonly List<IMethodSymbol> outOfReach = [];

    /// <summary>
    /// Set where the name is used in a way that could mean any of the methods: in dead code, through <c>dynamic</c> or as a string.
    /// </summary>
    private bool hasUnboundUse;

    public FamilySearch(
        Workbench bench, string name, IEnumerable<(SyntaxTree Tree, ProjectFacts Project)> files,
        IEnumerable<(IMethodSymbol, IMethodSymbol)> links)
    {
        this.bench = bench;
        foreach (var (tree, project) in files.Where(file => NameIndex.MayMention(file.Tree, name, includeCalls: true)))
        {
            bench.Cancellation.ThrowIfCancellationRequested();
            hasUnboundUse |= NameIndex.InactiveMentions(tree, name).Any(position => bench.IsDead(tree, position))
                || NameIndex.Quotations(tree, name).Any(text => Family.IsGivenToReflection(text));
            foreach (var mention in NameIndex.Mentions(tree, name)) Read(mention, project);
        }

        foreach (var (member, implementation) in links) Link(member, implementation);

        // Making a key can join two sets, so all are made before any set is named.
        foreach (var method in declarations.Select(declaration => declaration.Symbol).Concat(uses.Select(use => use.Method))
            .Concat(outOfReach))
        {
            KeyOf(method);
        }

        foreach (var declaration in declarations)
        {
            var key = Root(KeyOf(declaration.Symbol));
            if (!families.TryGetValue(key, out var family)) families[key] = family = new Family(key) { IsOutOfReach = hasUnboundUse };
            family.Declarations.Add(declaration);
        }

        foreach (var (method, use) in uses) FamilyOf(method)?.Uses.Add(use);
        foreach (var method in outOfReach) FamilyOf(method)?.IsOutOfReach = true;
    }

    public Family? FamilyOf(IMethodSymbol method) => families.TryGetValue(Root(KeyOf(method)), out var family) ? family : null;

    public bool IsFirstVisit(Family family) => visited.Add(family);

    private void Read(SyntaxNode mention, ProjectFacts project)
    {
        bench.Budget.SpendOnBinding(mention);
        var model = project.ModelOf(mention.SyntaxTree);
        var editable = bench.CanEdit(mention.SyntaxTree);
        if (mention is MethodDeclarationSyntax or LocalFunctionStatementSyntax
            && model.GetDeclaredSymbol(mention, bench.Cancellation) is IMethodSymbol declared)
        {
            declarations.Add(new Declaration(declared, mention, project));
            if (!editable || mention.ContainsDiagnostics || GeneratedCode.HasGeneratedAttribute(declared)) outOfReach.Add(declared);
            foreach (var member in MethodFamily.SelfAndBases(declared)) Link(member, declared);
        }

        if (mention is not SimpleNameSyntax name) return;

        var expression = name.Qualified();
        var call = expression.Parent as InvocationExpressionSyntax;
        var isText = name.IsPartOfStructuredTrivia() || expression.IsInNameOf();
        var operation = isText ? null : model.GetOperation(call ?? expression, bench.Cancellation);
        if (operation.NamedMethod() is { } method)
        {
            uses.Add((method, new Use(name, operation, project)));

            // Razor pins a signature only if it needs an edit that cannot be made, which shows when the plan is checked.
            if (!editable && !RazorFiles.IsRazor(mention.SyntaxTree)) outOfReach.Add(method);
        }
        else if (operation.Variable() is null)
        {
            hasUnboundUse |= operation
                is IDynamicInvocationOperation { Operation: IDynamicMemberReferenceOperation { Instance.Type.TypeKind: TypeKind.Dynamic } };
            var info = model.GetSymbolInfo(name, bench.Cancellation);
            foreach (var candidate in info.CandidateSymbols.Append(info.Symbol).OfType<IMethodSymbol>())
            {
                if (isText && editable) uses.Add((candidate, new Use(name, null, project)));
                else outOfReach.Add(candidate);
            }
        }
    }

    private void Link(IMethodSymbol member, IMethodSymbol implementation)
    {
        Join(KeyOf(member), KeyOf(implementation));
        if (!member.IsInSource() || !implementation.IsInSource()) outOfReach.Add(member);
    }

    /// <summary>
    /// A method is the same in two compilations if it stands at the same place, as in a linked file, or has the same
    /// id in an assembly of the same name, as under two branches of an <c>#if</c>.
    /// </summary>
    private string KeyOf(IMethodSymbol method)
    {
        var definition = method.Definition();
        if (keys.TryGetValue(definition, out var known)) return known;

        var id = definition.MethodKind == MethodKind.LocalFunction
            ? null
            : $"{definition.ContainingAssembly?.Name} {definition.GetDocumentationCommentId()}";
        var place = definition.Locations is [{ SourceTree: { } tree } location, ..]
            ? $"{bench.FileOf(tree)} {location.SourceSpan.Start}"
            : null;
        if (id is not null && place is not null) Join(place, id);
        return keys[definition] = id ?? place ?? "";
    }

    private void Join(string left, string right)
    {
        (left, right) = (Root(left), Root(right));
        if (left != right) parents[right] = left;
    }

    private string Root(string key)
    {
        while (parents.TryGetValue(key, out var parent)) key = parent;
        return key;
    }
}

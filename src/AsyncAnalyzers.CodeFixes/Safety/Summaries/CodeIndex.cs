using System.Runtime.CompilerServices;
using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.CodeFixes.Rewriting.Signatures;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Safety.Summaries;

/// <summary>The solution's code by symbol: bodies, implementations and uses. Projects are asked for as the questions reach them.</summary>
internal sealed class CodeIndex(Workbench bench)
{
    private static readonly ConditionalWeakTable<SyntaxNode, ILookup<string, SyntaxNode>> WordsByType = new();

    private readonly Dictionary<ISymbol, string> ids = new(Symbols.Comparer);
    private readonly Dictionary<SyntaxNode, Function?> functions = [];
    private readonly Dictionary<(string Name, string Scope), ILookup<string, IOperation>> uses = [];
    private readonly Dictionary<string, ILookup<string, IMethodSymbol>> implementations = [];
    private readonly Dictionary<string, bool> namedElsewhere = [];

    public Workbench Bench => bench;

    public Function FunctionAround(IOperation operation) => Function.Around(operation, bench.ProjectOf(operation.Syntax.SyntaxTree)!);

    /// <summary>The same for a member in every compilation that sees it.</summary>
    public string IdOf(ISymbol symbol)
    {
        symbol = symbol is IMethodSymbol method ? method.Definition() : symbol.OriginalDefinition;
        return ids.TryGetValue(symbol, out var known) ? known : ids[symbol] =
            symbol is ILocalSymbol or IParameterSymbol or IMethodSymbol { MethodKind: MethodKind.LocalFunction }
                ? $"{symbol.Locations.FirstOrDefault()?.SourceTree?.FilePath} {symbol.Locations.FirstOrDefault()?.SourceSpan}"
                : symbol.GetDocumentationCommentId() ?? symbol.Name;
    }

    public bool Same(ISymbol? left, ISymbol? right) => left is not null && left.Name == right?.Name && IdOf(left) == IdOf(right);

    public bool Derives(ITypeSymbol type, ITypeSymbol ancestor) => type.SelfAndAncestors().Any(candidate => Same(candidate, ancestor));

    /// <summary>Null for a method that has no body in the solution.</summary>
    public Function? CodeOf(IMethodSymbol? method)
    {
        var definition = method?.Definition();
        if (definition is { IsImplicitlyDeclared: true, IsExtensionMethod: true, Locations: [var place, ..] })
        {
            // What an extension block's member is compiled to stands at the same place.
            definition = definition.ContainingType.GetTypeMembers().SelectMany(block => block.GetMembers(definition.Name))
                .OfType<IMethodSymbol>()
                .FirstOrDefault(member => member.Locations.Contains(place));
        }

        if ((definition?.PartialImplementationPart ?? definition)?.DeclaringSyntaxReferences is not [var reference, ..]) return null;
        var syntax = reference.GetSyntax(bench.Cancellation);
        if (functions.TryGetValue(syntax, out var known)) return known;
        return functions[syntax] = syntax is not TypeDeclarationSyntax && Bind(syntax) is { } node
            && Function.DeclaredBy(node, bench.ProjectOf(syntax.SyntaxTree)!) is { Block: not null } function
            ? function
            : null;
    }

    /// <summary>The bodies that a call, a <c>new</c>, a property access or a method group may run.</summary>
    public IEnumerable<Function> Targets(IOperation operation) => operation switch
    {
        IInvocationOperation call => Targets(call.TargetMethod, call.IsVirtual ? call.Instance?.Type ?? call.ConstrainedToType : null),
        IMethodReferenceOperation group => Targets(group.Method, group.IsVirtual ? group.Instance?.Type : null),
        IObjectCreationOperation creation => Targets(creation.Constructor, null),
        IPropertyReferenceOperation access when access.Property.IsInSource() =>
            Targets(access.IsWritten() ? access.Property.SetMethod : access.Property.GetMethod, access.Instance?.Type),
        _ => [],
    };

    /// <param name="method">The method.</param>
    /// <param name="receiver">The type that it is dispatched on; null where it is not.</param>
    public IEnumerable<Function> Targets(IMethodSymbol? method, ITypeSymbol? receiver) => method is null
        ? []
        : (receiver is null ? [] : Implementations(method, receiver)).Prepend(method).Select(CodeOf).OfType<Function>();

    /// <summary>The solution's overrides and implementations that a value of this type may have.</summary>
    public IEnumerable<IMethodSymbol> Implementations(IMethodSymbol method, ITypeSymbol receiver)
    {
        // Every stream, enumerator and disposable of the solution would otherwise lie behind each use of one.
        if (!(method.IsVirtual || method.IsAbstract || method.IsOverride) || receiver.IsUnder("System")) return [];
        WantUsersOf(receiver);
        var name = method.AssociatedSymbol?.Name ?? method.Name;
        if (!implementations.TryGetValue(name, out var byBase)) implementations[name] = byBase = FindImplementations(name);

        var all = byBase[IdOf(method)];
        return receiver.TypeKind == TypeKind.Class || !method.IsInSource()
            ? all.Where(found => Derives(found.ContainingType, receiver))
            : all;
    }

    /// <summary>The calls, method groups, reads and writes that name the member itself.</summary>
    public IEnumerable<IOperation> UsesOf(ISymbol member)
    {
        var isPrivate = member.DeclaredAccessibility == Accessibility.Private;
        var name = member is IMethodSymbol { MethodKind: MethodKind.Constructor } ? member.ContainingType.Name : member.Name;

        // The index of names leaves out what stands before a dot, as a variable often does, so its own type is searched whole.
        var owner = isPrivate || member is not IMethodSymbol && member.IsInSource() ? member.ContainingType : null;
        var key = (name, owner is null ? "" : $"{IdOf(owner)} {isPrivate}");
        if (!uses.TryGetValue(key, out var byId))
        {
            if (!isPrivate) WantUsersOf(member);
            var inside = owner?.DeclaringSyntaxReferences.SelectMany(part => WordsIn(part.GetSyntax(bench.Cancellation))[name]) ?? [];
            uses[key] = byId = FindUses(isPrivate ? inside : inside.Union(Mentions(name)));
        }

        return byId[IdOf(member)];
    }

    /// <summary>The places that may run the function: a lambda itself, or the uses of a member and of those that it implements.</summary>
    public IEnumerable<IOperation> Entries(Function function) => function.Symbol switch
    {
        _ when function.IsLambda => [function.Node],
        { MethodKind: MethodKind.LocalFunction } local => function.Body.Variables.ReferencesTo(local),
        { AssociatedSymbol: { } property } accessor => UsesOf(property).Where(use => use.IsWritten() == accessor.ReturnsVoid),
        { } method when !function.IsTopLevel =>
            MethodFamily.SelfAndBases(method).Where(member => !member.IsUnder("System") || member.IsInSource())
            .SelectMany(UsesOf),
        _ => [],
    };

    /// <summary>Each place where the loaded projects may have this name.</summary>
    public IEnumerable<SyntaxNode> Mentions(string name) => bench.FilesToSearch().SelectMany(file => NameIndex.Mentions(file.Tree, name));

    /// <summary>
    /// Whether a project that references the type's own may use it: by inheriting its tests, say, or calling its helpers.
    /// </summary>
    public bool IsNamedByOtherProject(INamedTypeSymbol type)
    {
        WantUsersOf(type);
        if (namedElsewhere.TryGetValue(IdOf(type), out var known)) return known;
        var users = bench.Projects.Where(user =>
            user.Compilation.ReferencedAssemblyNames.Any(assembly => assembly.Name == type.ContainingAssembly.Name)).ToList();
        return namedElsewhere[IdOf(type)] = users.Count > 0 && (type.IsStatic
            || bench.FilesToSearch().Exists(file => users.Contains(file.Project) && file.Tree.GetText().ToString().Contains(type.Name)));
    }

    /// <summary>Null where the node has no operation, or its project is still to be loaded.</summary>
    public IOperation? Bind(SyntaxNode node)
    {
        bench.Budget.SpendOnBinding(node);
        return bench.ProjectOf(node.SyntaxTree)?.ModelOf(node.SyntaxTree).GetOperation(node, bench.Cancellation);
    }

    private static ILookup<string, SyntaxNode> WordsIn(SyntaxNode type) => WordsByType.GetValue(type, static key =>
        key.DescendantTokens().Where(token => token.IsKind(SyntaxKind.IdentifierToken))
            .ToLookup(token => token.ValueText, token => token.Parent!));

    private static ISymbol? MemberOf(IOperation use) =>
        (ISymbol?)(use.NamedMethod() ?? (use as IObjectCreationOperation)?.Constructor) ?? (use as IMemberReferenceOperation)?.Member;

    private static SyntaxNode ExpressionOf(SimpleNameSyntax name) =>
        (name.Parent is QualifiedNameSyntax qualified ? qualified : name.Qualified()) is var whole
        && whole.Parent is InvocationExpressionSyntax or ObjectCreationExpressionSyntax
            ? whole.Parent
            : whole;

    private void WantUsersOf(ISymbol symbol)
    {
        if (symbol.OriginalDefinition.Locations is [{ SourceTree: { } tree }, ..] && bench.Solution.GetDocument(tree) is { } document)
        {
            bench.WantDependents(document);
        }
        else
        {
            bench.WantAll();
        }
    }

    private ILookup<string, IOperation> FindUses(IEnumerable<SyntaxNode> mentions) => (
        from mention in mentions.OfType<SimpleNameSyntax>()
        where !mention.IsPartOfStructuredTrivia()
        let bound = Bind(ExpressionOf(mention))
        let use = bound is IInvocationOperation { TargetMethod.MethodKind: MethodKind.DelegateInvoke } raise
            && mention.Identifier.ValueText != "Invoke"
            ? raise.Instance
            : bound
        where use is not null && MemberOf(use) is not null
        select use).ToLookup(use => IdOf(MemberOf(use)!));

    private ILookup<string, IMethodSymbol> FindImplementations(string name) => (
        from project in bench.Projects
        from link in bench.Families.TypesOf(project).Implementations(name)
        select link).ToLookup(link => IdOf(link.Member), link => link.Implementation);
}

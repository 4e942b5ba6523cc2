using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;
using AsyncAnalyzers.Settings;

namespace AsyncAnalyzers.Facts.Members;

/// <summary>What holds for a whole compilation, and the caches that all rules and fixes share for it.</summary>
internal sealed class ProjectFacts
{
    /// <summary>Not keyed by the options too: in an editor they outlive their compilations, and would keep each one alive.</summary>
    private static readonly ConditionalWeakTable<Compilation, StrongBox<ProjectFacts>> Instances = new();

    private readonly ConditionalWeakTable<IOperation, Body> bodies = new();
    private readonly ConcurrentDictionary<SyntaxTree, SemanticModel> models = new();
    private readonly FileSettings settings;
    private readonly Answers answers = new(4096);
    private readonly ConcurrentDictionary<string, INamedTypeSymbol?> types = new();
    private readonly Parts<ProjectFacts> parts = new();
    private ReferencedKinds? references;

    private ProjectFacts(Compilation compilation, AnalyzerOptions options)
    {
        Compilation = compilation;
        Options = options;
        Razor = new RazorFiles(compilation);
        settings = new FileSettings(compilation, options.AnalyzerConfigOptionsProvider, Razor);
        TokenMembers = new TokenMembers();
    }

    public Compilation Compilation { get; }

    public AnalyzerOptions Options { get; }

    public RazorFiles Razor { get; }

    public TokenMembers TokenMembers { get; }

    public RecentOutlines Outlines { get; } = new();

    public bool IsTest => Referenced.IsTest;

    public bool HasSubstitutes => Referenced.HasSubstitutes;

    /// <summary>Whether a framework with thread-bound objects is referenced.</summary>
    public bool HasUserInterface => Referenced.HasUserInterface;

    public bool HasScheduler => Referenced.HasScheduler;

    public bool IsWeb => Referenced.IsWeb;

    public bool HasEntities => Referenced.HasEntities;

    /// <summary>
    /// Whether the project sets <c>PackageId</c> or <c>GeneratePackageOnBuild</c>, and so has callers that we cannot see.
    /// </summary>
    public bool IsPackedOnPurpose => BuildSays("_AsyncAnalyzersPacked");

    /// <summary>Whether the project sets <c>IsPackable</c> to false.</summary>
    public bool IsNeverPacked => BuildSays("_AsyncAnalyzersUnpackable");

    /// <summary>Whether the same code is also compiled for .NET Framework or .NET Standard 2.0.</summary>
    public bool HasOldTarget => BuildSays("_AsyncAnalyzersHasOldTarget");

    /// <summary>Made on first use: at the compilation's start it would have the compiler bind its references on our time.</summary>
    private ReferencedKinds Referenced => references ??= new ReferencedKinds(
        IsTest: Compilation.SourceModule.ReferencedAssemblySymbols.Any(assembly => Role.TestAssembly.Has(assembly.Name)),
        HasSubstitutes: References(Role.SubstituteNamespace),
        HasUserInterface: References(Role.UiNamespace),
        HasScheduler: References(Role.SchedulerNamespace),
        HasEntities: References(Role.EntityNamespace),
        IsWeb: References(Role.WebNamespace) && Role.RequestContext.Names().Any(name => Type(name) is not null));

    public Body BodyOf(IOperation root) => bodies.TryGetValue(root, out var body) ? body : AddBody(root);

    [SuppressMessage("MicrosoftCodeAnalysisCorrectness", "RS1030", Justification = "Only for the few places that decide a candidate.")]
    public SemanticModel ModelOf(SyntaxTree tree) => models.GetOrAdd(tree, key => Compilation.GetSemanticModel(key));

    public SemanticModel ModelOf(SyntaxTree tree, SemanticModel atHand) => atHand.SyntaxTree == tree ? atHand : ModelOf(tree);

    /// <summary>Asks a question about a symbol once. It must be a static method or lambda, as it is its own key.</summary>
    public bool Once<TSymbol>(TSymbol symbol, Func<TSymbol, ProjectFacts, bool> question)
        where TSymbol : class, ISymbol =>
        (bool)(answers.TryGet(symbol, question, out var known) ? known : answers.Keep(symbol, question, question(symbol, this)))!;

    /// <summary>The function that a method of this compilation declares, if it has a body.</summary>
    /// <param name="method">The method.</param>
    /// <param name="near">An operation whose model serves if the method is in its file; the compiler shares that model's work.</param>
    public Function? FunctionOf(IMethodSymbol method, IOperation near) =>
        DeclarationOf(method) is { } declaration
        && ModelOf(declaration.SyntaxTree, near.SemanticModel!).GetOperation(declaration) is { } body
            ? Function.DeclaredBy(body, this)
            : null;

    /// <summary>Where this compilation declares the method; for a partial one, the part with the body.</summary>
    public SyntaxNode? DeclarationOf(IMethodSymbol method)
    {
        var definition = method.Definition();
        return (definition.PartialImplementationPart ?? definition).DeclaringSyntaxReferences is [var declaration, ..]
            && Compilation.ContainsSyntaxTree(declaration.SyntaxTree)
            ? declaration.GetSyntax()
            : null;
    }

    public UserSettings SettingsFor(SyntaxTree tree) => settings.Of(tree);

    /// <summary>Whether callers that we know nothing of may run this file's code under a synchronization context.</summary>
    public bool IsLibraryCode(SyntaxTree tree) =>
        SettingsFor(tree).ConfigureAwait
        ?? (Compilation.Options.OutputKind is OutputKind.DynamicallyLinkedLibrary or OutputKind.NetModule && !IsTest && !IsWeb);

    public INamedTypeSymbol? Type(string metadataName) =>
        types.TryGetValue(metadataName, out var type)
            ? type
            : types[metadataName] = Compilation.GetTypesByMetadataName(metadataName).FirstOrDefault();

    public bool HasMember(string metadataName, string member) => Type(metadataName)?.GetMembers(member).IsEmpty == false;

    /// <summary>The compiler's own test first searches all references for the symbol, so what is plainly public is spared it.</summary>
    public bool CanAccess(ISymbol member, INamedTypeSymbol within, ITypeSymbol? through) =>
        (member.DeclaredAccessibility == Accessibility.Public
            && member.ContainingType is { DeclaredAccessibility: Accessibility.Public, ContainingType: null })
        || Compilation.IsSymbolAccessibleWithin(member, within, through);

    public bool Declares(ISymbol symbol) => symbol.ContainingAssembly.Same(Compilation.Assembly);

    /// <summary>Whether the symbol comes from this project or from one that it references as a project.</summary>
    public bool IsInSolution(ISymbol symbol) =>
        symbol.IsInSource()
        || (Options.AnalyzerConfigOptionsProvider.GlobalOptions
            .TryGetValue("build_property._AsyncAnalyzersProjectReferences", out var names)
            && names.Split('|').Contains((symbol.ContainingAssembly ?? symbol).Name));

    /// <summary>The compilation's one instance of an index that a higher floor keeps.</summary>
    public T Part<T>(Func<ProjectFacts, T> create)
        where T : class => parts.Get(this, create);

    /// <summary>Whether the compilation has any of the role's namespaces.</summary>
    public bool References(Role role) => role.Names().Any(HasNamespace);

    public static ProjectFacts Of(Compilation compilation, AnalyzerOptions options)
    {
        var latest = Instances.GetValue(compilation, static _ => new StrongBox<ProjectFacts>());
        lock (latest)
        {
            return latest.Value?.Options == options ? latest.Value : latest.Value = new ProjectFacts(compilation, options);
        }
    }

    private Body AddBody(IOperation root) => bodies.GetValue(root, key => new Body(key, this));

    private sealed record ReferencedKinds(
        bool IsTest, bool HasSubstitutes, bool HasUserInterface, bool HasScheduler, bool HasEntities, bool IsWeb);

    private bool HasNamespace(string fullName)
    {
        var current = Compilation.GlobalNamespace;
        foreach (var part in fullName.Split('.'))
        {
            current = current.GetMembers(part).OfType<INamespaceSymbol>().FirstOrDefault();
            if (current is null) return false;
        }

        return true;
    }

    private bool BuildSays(string property) =>
        Options.AnalyzerConfigOptionsProvider.GlobalOptions.TryGetValue("build_property." + property, out var value) && value == "true";
}

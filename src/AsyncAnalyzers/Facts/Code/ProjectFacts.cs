using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace AsyncAnalyzers.Facts;

/// <summary>What holds for a whole compilation, and the caches that all rules and fixes share for it.</summary>
internal sealed class ProjectFacts
{
    private static readonly ConditionalWeakTable<Compilation, ConditionalWeakTable<AnalyzerOptions, ProjectFacts>> Instances = new();

    private readonly ConditionalWeakTable<IOperation, Body> bodies = new();
    private readonly ConcurrentDictionary<SyntaxTree, SemanticModel> models = new();
    private readonly ConcurrentDictionary<AnalyzerConfigOptions, Settings> settings = new();
    private readonly ConcurrentDictionary<string, INamedTypeSymbol?> types = new();

    private ProjectFacts(Compilation compilation, AnalyzerOptions options)
    {
        Compilation = compilation;
        Options = options;
        Razor = new RazorFiles(compilation);
        Uses = new MethodUses(this);
        Overloads = new Overloads(this);
        TokenMembers = new TokenMembers();
        IsTest = compilation.ReferencedAssemblyNames.Any(assembly => Frameworks.TestAssemblies.Contains(assembly.Name));
        HasUserInterface = Frameworks.UserInterfaceNamespaces.Any(HasNamespace);
        HasScheduler = Frameworks.SchedulerNamespaces.Any(HasNamespace);
        IsWeb = HasNamespace("Microsoft.AspNetCore.Http") && Type(Frameworks.HttpContext) is not null;
    }

    public Compilation Compilation { get; }

    public AnalyzerOptions Options { get; }

    public RazorFiles Razor { get; }

    public MethodUses Uses { get; }

    public Overloads Overloads { get; }

    public TokenMembers TokenMembers { get; }

    public bool IsTest { get; }

    public bool HasUserInterface { get; }

    public bool HasScheduler { get; }

    public bool IsWeb { get; }

    public static ProjectFacts Of(Compilation compilation, AnalyzerOptions options) =>
        Instances.GetOrCreateValue(compilation).GetValue(options, _ => new ProjectFacts(compilation, options));

    public Body BodyOf(IOperation root) => bodies.TryGetValue(root, out var body) ? body : AddBody(root);

    [SuppressMessage("MicrosoftCodeAnalysisCorrectness", "RS1030", Justification = "Asked only for the few places that decide a candidate, and cached.")]
    public SemanticModel ModelOf(SyntaxTree tree) => models.GetOrAdd(tree, key => Compilation.GetSemanticModel(key));

    /// <summary>The function that a method of this compilation declares, if it has a body.</summary>
    public Function? FunctionOf(IMethodSymbol method)
    {
        var definition = method.Definition();
        return (definition.PartialImplementationPart ?? definition).DeclaringSyntaxReferences is [var declaration, ..]
            && Compilation.ContainsSyntaxTree(declaration.SyntaxTree)
            && ModelOf(declaration.SyntaxTree).GetOperation(declaration.GetSyntax()) is { } body
            ? Function.DeclaredBy(body, this)
            : null;
    }

    public Settings SettingsFor(SyntaxTree tree) =>
        settings.GetOrAdd(Options.AnalyzerConfigOptionsProvider.GetOptions(Razor.GoverningTree(tree)), static options => new Settings(options));

    /// <summary>Whether callers that we know nothing of may run this file's code under a synchronization context.</summary>
    public bool IsLibraryCode(SyntaxTree tree) =>
        SettingsFor(tree).ConfigureAwait ?? (Compilation.Options.OutputKind is OutputKind.DynamicallyLinkedLibrary or OutputKind.NetModule && !IsTest && !IsWeb);

    public INamedTypeSymbol? Type(string metadataName) =>
        types.TryGetValue(metadataName, out var type) ? type : types[metadataName] = Compilation.GetTypesByMetadataName(metadataName).FirstOrDefault();

    public bool HasMember(string metadataName, string member) => Type(metadataName)?.GetMembers(member).IsEmpty == false;

    public bool HasNamespace(string fullName)
    {
        var current = Compilation.GlobalNamespace;
        foreach (var part in fullName.Split('.'))
        {
            current = current.GetMembers(part).OfType<INamespaceSymbol>().FirstOrDefault();
            if (current is null) return false;
        }

        return true;
    }

    public bool Declares(ISymbol symbol) => symbol.ContainingAssembly.Same(Compilation.Assembly);

    /// <summary>Whether the symbol comes from this project or from one that it references as a project.</summary>
    public bool IsInSolution(ISymbol symbol) =>
        symbol.IsInSource()
        || (Options.AnalyzerConfigOptionsProvider.GlobalOptions.TryGetValue("build_property._AsyncAnalyzersProjectReferences", out var names)
            && names.Split('|').Contains((symbol.ContainingAssembly ?? symbol).Name));

    private Body AddBody(IOperation root) => bodies.GetValue(root, key => new Body(key, this));
}

using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Libraries;

/// <summary>All the libraries that we know. Each has a file that adds a field to this class, so there is no list to keep.</summary>
internal static partial class Catalog
{
    private static readonly string[][] NamesByRole;
    private static readonly Func<IMethodSymbol, bool>[][] TestsByMethodTrait;
    private static readonly Func<IOperation, bool>[][] TestsByCodeTrait;

    /// <summary>Runs after the field initializers of every file, whatever their order.</summary>
    [SuppressMessage("Performance", "CA1810", Justification = "An initializer could run before those of other files.")]
    static Catalog()
    {
        NamesByRole = Table<string>(typeof(Role));
        TestsByMethodTrait = Table<Func<IMethodSymbol, bool>>(typeof(MethodTrait));
        TestsByCodeTrait = Table<Func<IOperation, bool>>(typeof(CodeTrait));
        foreach (var library in Added.Libraries) library.AddTo(NamesByRole, TestsByMethodTrait, TestsByCodeTrait);
    }

    public static UiDispatch? DispatchFor(ITypeSymbol? bound) =>
        Added.Libraries.Select(library => library.Dispatch).FirstOrDefault(dispatch =>
            dispatch is not null && bound.Extends(dispatch.BoundType));

    public static string[] Names(this Role role) => NamesByRole[(int)role];

    /// <summary>Whether the bare name is one of the role's.</summary>
    public static bool Has(this Role role, string? name) => Array.IndexOf(role.Names(), name) >= 0;

    public static bool Is(this ISymbol? symbol, Role role) => symbol.IsAny(role.Names());

    public static bool Inherits(this ITypeSymbol? type, Role role) => type.InheritsAny(role.Names());

    /// <summary>As <see cref="Inherits"/>, for a role of classes, which spares a look at the interfaces.</summary>
    public static bool Extends(this ITypeSymbol? type, Role role)
    {
        foreach (var name in role.Names())
        {
            if (type.Extends(name)) return true;
        }

        return false;
    }

    public static bool IsUnder(this ISymbol? symbol, Role role) => symbol.IsUnderAny(role.Names());

    public static bool Has(this IMethodSymbol method, MethodTrait trait) => AnyHolds(TestsByMethodTrait[(int)trait], method);

    public static bool Is(this IOperation code, CodeTrait trait) => AnyHolds(TestsByCodeTrait[(int)trait], code);

    private static Library Add(Library library)
    {
        Added.Libraries.Add(library);
        return library;
    }

    /// <summary>The methods of these names that the namespace declares, and those that override or implement them.</summary>
    private static Func<IMethodSymbol, bool> Methods(string namespaceName, params string[] names) =>
        method => names.Contains(method.Name) && MethodFamily.SelfAndBases(method).Any(member => member.IsUnder(namespaceName));

    private static Func<IMethodSymbol, bool> Either(Func<IMethodSymbol, bool> first, Func<IMethodSymbol, bool> second) =>
        method => first(method) || second(method);

    private static T[][] Table<T>(Type keys) => Enumerable.Repeat(Array.Empty<T>(), Enum.GetNames(keys).Length).ToArray();

    private static bool AnyHolds<T>(Func<T, bool>[] tests, T subject)
    {
        foreach (var test in tests)
        {
            if (test(subject)) return true;
        }

        return false;
    }

    /// <summary>A class of its own, so that the list exists before any file's initializer runs.</summary>
    private static class Added
    {
        public static readonly List<Library> Libraries = [];
    }
}

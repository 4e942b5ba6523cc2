namespace AsyncAnalyzers.Libraries;

/// <summary>What we know of one library or family of libraries.</summary>
internal sealed class Library
{
    public UiDispatch? Dispatch { get; init; }

    public Dictionary<int, string[]> Names { get; } = [];

    public Dictionary<int, Func<IMethodSymbol, bool>> MethodTests { get; } = [];

    public Dictionary<int, Func<IOperation, bool>> CodeTests { get; } = [];

    public string[] this[Role role] { init => Names.Add((int)role, value); }

    public Func<IMethodSymbol, bool> this[MethodTrait trait] { init => MethodTests.Add((int)trait, value); }

    public Func<IOperation, bool> this[CodeTrait trait] { init => CodeTests.Add((int)trait, value); }
}

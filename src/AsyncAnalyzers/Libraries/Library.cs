namespace AsyncAnalyzers.Libraries;

/// <summary>What we know of one library or family of libraries.</summary>
internal sealed class Library
{
    private readonly List<int> keys = [];
    private readonly List<object> entries = [];

    public UiDispatch? Dispatch { get; init; }

    public string[] this[Role role] { init => Add((int)role, value); }

    public Func<IMethodSymbol, bool> this[MethodTrait trait] { init => Add((int)trait, value); }

    public Func<IOperation, bool> this[CodeTrait trait] { init => Add((int)trait, value); }

    /// <summary>Appends each entry to its row, in the table of its kind.</summary>
    public void AddTo(string[][] names, Func<IMethodSymbol, bool>[][] methodTests, Func<IOperation, bool>[][] codeTests)
    {
        for (var index = 0; index < keys.Count; index++)
        {
            switch (entries[index])
            {
                case string[] more: Append(names, keys[index], more); break;
                case Func<IMethodSymbol, bool> test: Append(methodTests, keys[index], [test]); break;
                case Func<IOperation, bool> test: Append(codeTests, keys[index], [test]); break;
            }
        }
    }

    private static void Append<T>(T[][] table, int key, T[] more) => table[key] = table[key].Concat(more).ToArray();

    private void Add(int key, object entry)
    {
        keys.Add(key);
        entries.Add(entry);
    }
}

namespace AsyncAnalyzers.Tests.Properties;

/// <summary>The walk that all rules share reaches every place where code can stand.</summary>
public sealed class PlaceTests() : RuleTests("ASYNC302")
{
    private const string Fault = "store.CountAsync().Result";

    private static readonly (string Name, string Member)[] Places =
    [
        ("member with attributes and defaults", "[Obsolete] [return: CLSCompliant(false)] private int Read([CLSCompliant(false)] int extra = 1) => $$;"),
        ("property initializer", "[Obsolete] int Count { get; } = $$;"),
        ("second variable of a field", "int first = 1, second = $$;"),
        ("constructor initializer", "Subject(int size) { } Subject() : this($$) { }"),
        ("body after a constructor initializer", "Subject(int size) { } Subject(string name = null) : this(0) { Use($$); }"),
        ("argument of a primary constructor's base", "[Obsolete] class Sized(int extra = 0) : List<int>($$);"),
        ("receiver of a call", "string Read() => $$.ToString();"),
        ("receiver of a field", "int Read() => ($$, 1).Item1;"),
        ("argument of an indexer", "int Read() => numbers[$$];"),
        ("loose params argument", "string Read() => string.Join(path, 1, 2, $$);"),
        ("argument of a constructor", "object Make() => new List<int>($$);"),
        ("object initializer", "object Make() => new List<int> { Capacity = $$ };"),
        ("collection initializer", "object Make() => new List<int> { $$ };"),
        ("collection expression", "int[] Make() => [.. numbers, $$];"),
        ("interpolation", "string Read() => $\"{$$}\";"),
        ("dynamic call", "void Send(dynamic target) { target.Send($$); }"),
        ("size of a stackalloc", "void Fill() { Span<int> buffer = stackalloc int[$$]; }"),
        ("query clause", "object Read() => from number in numbers where number > $$ select number;"),
        ("exception filter", "void Run() { try { Use(0); } catch (Exception) when ($$ > 0) { } }"),
        ("switch guard", "int Read() => path switch { null when $$ > 0 => 1, _ => 0 };"),
        ("lambda in an initializer", "Func<int> read = () => $$;"),
    ];

    internal override IEnumerable<Case> Cases =>
    [
        .. Places.Select(place => Members.Reports(place.Name, place.Member.Replace("$$", Fault, StringComparison.Ordinal))),
        Members.Reports("member with an unknown attribute", $"[Missing(1)] int Read([Missing] int extra) => {Fault};").Unbound(),
    ];
}

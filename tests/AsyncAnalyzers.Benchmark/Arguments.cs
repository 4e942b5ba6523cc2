namespace AsyncAnalyzers.Benchmark;

internal enum Part
{
    Cost,
    Cold,
    Editor,
    Scaling,
    FixAll,
}

internal sealed record Arguments(IReadOnlySet<Part> Parts, IReadOnlyList<ProjectName> Projects, int Rounds)
{
    public const string Usage = """
        Usage: dotnet run -c Release --project tests/AsyncAnalyzers.Benchmark -- [PART...] [--rounds N] [PROJECT...]

          cost      our default rules beside the async rules of four other packages
          cold      the same, each in a new process
          editor    the squiggles and the light bulb after a keystroke
          scaling   how the time grows from 300 to 3,000 of a thing
          fixall    Fix All in one file and along call chains
                    With none of these, all run.
          --rounds  timed rounds, of which the best counts (3)
          PROJECT   what the first three analyze instead of a generated project:
                      X.csproj or X.csproj@FRAMEWORK, which is built first
                      X.rsp, a line '# dir: FOLDER' and then the compiler's arguments

        Exit status: 0 when every result is right, even if a figure misses its target;
        1 when a result is wrong; 2 when an argument cannot be used.
        """;

    public static Arguments Parse(IEnumerable<string> words)
    {
        var parts = new HashSet<Part>();
        var projects = new List<ProjectName>();
        var rounds = 3;

        var remaining = new Queue<string>(words);
        while (remaining.TryDequeue(out var word))
        {
            if (word == "--rounds")
            {
                if (!remaining.TryDequeue(out var count) || !int.TryParse(count, out rounds) || rounds < 1)
                {
                    throw new InputException("--rounds takes a whole number, 1 or more.");
                }
            }
            else if (Enum.GetNames<Part>().Contains(word, StringComparer.OrdinalIgnoreCase))
            {
                parts.Add(Enum.Parse<Part>(word, ignoreCase: true));
            }
            else
            {
                projects.Add(
                    ProjectName.Parse(word)
                        ?? throw new InputException($"'{word}' is not a part, an option, a .csproj or a .rsp.\n\n{Usage}"));
            }
        }

        if (parts.Count == 0)
        {
            parts.UnionWith(Enum.GetValues<Part>());
        }

        if (projects.Count > 0 && !parts.Overlaps([Part.Cost, Part.Cold, Part.Editor]))
        {
            throw new InputException("'scaling' and 'fixall' take no project; they generate their code.");
        }

        return new Arguments(parts, projects, rounds);
    }
}

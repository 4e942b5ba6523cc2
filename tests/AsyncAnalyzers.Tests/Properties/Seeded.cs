using CsCheck;

namespace AsyncAnalyzers.Tests.Properties;

internal static class Seeded
{
    /// <summary>
    /// The same values on every run. CsCheck's own sampling seeds only its first iteration,
    /// so a test that used it could fail on one run and pass on the next.
    /// </summary>
    public static T Draw<T>(this Gen<T> generator, int seed) =>
        generator.Generate(new PCG(stream: 1, seed: (ulong)seed * 0x9E3779B97F4A7C15), null, out _);

    public static Gen<T> AnyOf<T>(params T[] choices) => Gen.Int[0, choices.Length - 1].Select(index => choices[index]);

    public static TheoryData<int> Seeds(int count) => [.. Enumerable.Range(1, count)];

    /// <summary>Every <paramref name="count"/>th item, so that a long list spreads over several tests.</summary>
    public static IEnumerable<T> Share<T>(this IEnumerable<T> items, int number, int count) =>
        items.Where((_, index) => index % count == number - 1);
}

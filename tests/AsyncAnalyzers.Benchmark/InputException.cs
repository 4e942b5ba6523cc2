namespace AsyncAnalyzers.Benchmark;

/// <summary>Something that the user gave cannot be used. The message alone says what to change.</summary>
internal sealed class InputException(string message) : Exception(message);

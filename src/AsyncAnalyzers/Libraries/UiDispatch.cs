namespace AsyncAnalyzers.Libraries;

/// <summary>How code on another thread has a framework's UI thread run a delegate.</summary>
/// <param name="BoundType">The objects that it serves.</param>
/// <param name="Call">The method, as it is written after such an object and a dot.</param>
/// <param name="Waits">Whether the method returns only when the delegate has run.</param>
internal sealed record UiDispatch(string BoundType, string Call, bool Waits);

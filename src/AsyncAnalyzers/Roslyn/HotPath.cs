using System.Runtime.CompilerServices;

namespace AsyncAnalyzers.Roslyn;

/// <summary>For the few methods that see a whole project. A new compiler process would be done with it before it optimized them.</summary>
internal static class HotPath
{
    /// <summary><c>AggressiveOptimization</c>, which netstandard2.0 does not name.</summary>
    public const MethodImplOptions Optimized = (MethodImplOptions)512;
}

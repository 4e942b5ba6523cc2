using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Facts.Tasks;

namespace AsyncAnalyzers.CodeFixes.Rewriting.Signatures;

/// <summary>Chooses between making one function async and changing signatures up its call chain.</summary>
internal static class AllTheWay
{
    /// <summary>
    /// Writes an await through <paramref name="write"/>, and makes the function async, all the way up if its signature has to change.
    /// </summary>
    public static bool AwaitAllTheWay(this Plan plan, IOperation place, Function function, Func<bool> write) =>
        !AwaitBarrier.Bars(place, function) && write()
        && (AsyncAbility.CanAwaitAsDeclared(function) ? plan.MakeAsync(function) : plan.Part(AsyncChain.Create).Start(function, place));
}

using System.Runtime.CompilerServices;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Facts.Members;

/// <summary>
/// The outline that each thread made last. The compiler shows a member to one analyzer after another on one thread, so that is all
/// that is worth keeping; a miss only costs another walk.
/// </summary>
internal sealed class RecentOutlines
{
    private const int Slots = 256;

    private readonly Entry?[] byThread = new Entry?[Slots];

    [SuppressMessage("Performance", "CA1840", Justification = "Analyzers may not use Environment.")]
    private ref Entry? Latest => ref byThread[Thread.CurrentThread.ManagedThreadId % Slots];

    /// <summary>The outline of the member that the compiler presents as these blocks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Outline Of(ImmutableArray<IOperation> blocks, ISymbol member) =>
        Latest is { } known && known.FirstBlock == blocks[0] ? known.Outline : Make(blocks, member);

    /// <summary>The outline of a whole member, or of one of its lambdas or local functions.</summary>
    public Outline Of(IOperation function, ISymbol? member) => Known(function) ?? new Outline(function, member);

    /// <summary>The outline with this topmost operation, if its member is the one being analyzed.</summary>
    public Outline? Known(IOperation root) => Latest?.Outline is { } known && known.Root == root ? known : null;

    private Outline Make(ImmutableArray<IOperation> blocks, ISymbol member)
    {
        // Attributes and parameters' defaults come as blocks too, and hold only constants.
        var code = blocks.FirstOrDefault(static block => block.Kind is not (OperationKind.Attribute or OperationKind.ParameterInitializer));
        var outline = new Outline(code?.Root(), member);
        Latest = new Entry(blocks[0], outline);
        return outline;
    }

    private sealed record Entry(IOperation FirstBlock, Outline Outline);
}

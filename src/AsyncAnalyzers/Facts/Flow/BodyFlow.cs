using AsyncAnalyzers.Facts.Members;

namespace AsyncAnalyzers.Facts.Flow;

/// <summary>A member's flow analysis, run at most once.</summary>
internal static class BodyFlow
{
    extension(Body body)
    {
        public FlowGraph Graph => body.Once(body, static (key, _) => new FlowGraph(key));

        public PathFacts Facts => body.Once(body, static (key, _) => new PathFacts(key));
    }
}

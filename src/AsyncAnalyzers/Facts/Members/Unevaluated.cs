using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Facts.Members;

/// <summary>Code that describes a call and does not make one, or that does not bind.</summary>
internal static class Unevaluated
{
    public static bool Contains(IOperation operation, ProjectFacts project)
    {
        foreach (var (_, parent) in operation.Ancestry())
        {
            if (parent.Kind is OperationKind.NameOf or OperationKind.Invalid) return true;
        }

        return IsInExpressionTree(operation) || (project.HasSubstitutes && operation.Is(CodeTrait.SubstituteSetUp));
    }

    public static bool IsInExpressionTree(IOperation operation)
    {
        foreach (var (child, parent) in operation.Ancestry())
        {
            if (child.Kind == OperationKind.AnonymousFunction && parent.Type.Is(Known.Expression)) return true;
        }

        return false;
    }
}

using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Hosting;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Unawaited;

/// <summary>ASYNC507: a delegate with several handlers gives only the last one's task.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class AwaitEveryHandlerAnalyzer() : AsyncRule(Rules.AwaitEveryHandler, Landmarks.Task)
{
    internal override Finding? Check(IOperation operation, ISymbol member, ProjectFacts project)
    {
        if (operation is not IInvocationOperation { TargetMethod.MethodKind: MethodKind.DelegateInvoke, Instance: { } target } call
            || target.Source() is not (IMemberReferenceOperation or ILocalReferenceOperation))
        {
            return null;
        }

        var body = Function.Around(call, project).Body;
        return SourceOf(target, body) is IMemberReferenceOperation { Member: var holder }
            && (holder is IEventSymbol || project.Uses.IsCombined(holder)) && !CountsItsHandlers(body)
            ? new Finding(call.NameSyntax(), holder.Name)
            : null;
    }

    /// <summary>Such a member calls the delegate directly only as the quick way for one handler.</summary>
    private static bool CountsItsHandlers(Body body) => body.Root.Descendants().Any(step =>
        step.Variable()?.IsMember(Known.Delegate, "HasSingleTarget") == true
        || (step is IPropertyReferenceOperation { Property.Name: "Length", Instance: { } list }
            && body.Resolve(list).NamedMethod()?.Name == "GetInvocationList"));

    /// <summary>What the delegate was copied from, by a declaration or a pattern.</summary>
    private static IOperation SourceOf(IOperation target, Body body) =>
        body.Resolve(target) is var source && source is ILocalReferenceOperation copy && !body.Variables.IsReassigned(copy.Local)
            ? body.Root.Descendants().OfType<IIsPatternOperation>()
                .FirstOrDefault(test => copy.Local.IsDeclaredIn(test.Pattern))?.Value ?? source
            : source;
}

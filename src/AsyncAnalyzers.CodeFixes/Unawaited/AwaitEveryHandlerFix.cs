using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.CodeFixes.Hosting;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.CodeFixes.Rewriting.Signatures;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Unawaited;

/// <summary>ASYNC507: awaits each handler in turn.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(AwaitEveryHandlerFix)), Shared]
public sealed class AwaitEveryHandlerFix() : AsyncFix(Rules.AwaitEveryHandler)
{
    internal override IEnumerable<Remedy> Remedies(Site site)
    {
        if (site.Find<IInvocationOperation>() is not { Instance: { } target } call) yield break;
        var (plan, function) = (site.Plan, site.FunctionAround(call));
        var task = call.Consumer() is ICoalesceOperation fallback && fallback.WhenNull.Bare().IsMadeComplete() ? fallback : call.Whole();
        if (call.Arguments.Any(argument => argument.Parameter!.RefKind != RefKind.None || argument.ArgumentKind != ArgumentKind.Explicit))
        {
            yield break;
        }

        if (AwaitedPlace.Holds(task, function))
        {
            yield return new Remedy("Await each handler in turn", () => plan.May(new TakesTurns(call, function))
                && AwaitedPlace.Replace(plan, task, function, LoopOver(plan, call, target, AwaitedPlace.ConfigurationOf(task, function))));
        }
        else if (task.IsUnusedOrDiscarded() && call.Syntax.FirstAncestorOrSelf<StatementSyntax>() is ExpressionStatementSyntax statement
            && function.Block!.Syntax.Span.Contains(statement.Span))
        {
            yield return new Remedy("Await each handler in turn", () =>
                plan.May(new KeepsFault(call.Syntax, "the raiser now waits for its handlers")) && plan.AwaitAllTheWay(call, function, () =>
                    DroppedCalls.Of(plan).NoteAwait(call)
                        && LoopOver(plan, call, target, AwaitWriter.Configuration(call, function)).Replace(plan, statement)));
        }
    }

    private static Snippet LoopOver(Plan plan, IInvocationOperation call, IOperation target, string configuration)
    {
        var (source, scope) = (target.Source(), Names.MemberOf(call.Syntax));
        var code = new Snippet(call.Syntax);
        var type = target.Type!.WithNullableAnnotation(NullableAnnotation.None).Display(call);
        var handler = plan.FreeName("handler", call.Syntax, scope);
        if (target is not IConditionalAccessInstanceOperation) return Loop(source.Written().ToString());
        var handlers = plan.FreeName("handlers", call.Syntax, scope);
        var test = $"{source.Written()} is {(call.Syntax.Language() >= LanguageVersion.CSharp8 ? "{ }" : type)} {handlers}";
        return code.Block($"if ({test})", _ => Loop(handlers));

        // Each argument is evaluated once, and all handlers get the same.
        Snippet Loop(string list)
        {
            var arguments = call.Arguments.OrderBy(argument => argument.Syntax.SpanStart).Select(argument =>
            {
                var written = argument.Syntax.FirstAncestorOrSelf<ArgumentSyntax>()!;
                if (IsFixed(argument.Value.Bare())) return written.ToString();
                var name = plan.FreeName(Names.CamelCase(argument.Parameter!.Name), written, scope);
                var isTyped = argument.Value is not (IConversionOperation or IDelegateCreationOperation);
                code.Line($"{(isTyped ? "var" : argument.Parameter.Type.Display(call))} {name} = {code.TextOf(written.Expression)};");
                return written.NameColon is null ? name : $"{written.NameColon} {name}";
            }).ToList();
            return code.Block(
                $"foreach ({type} {handler} in {list}.GetInvocationList())",
                body => body.Line($"await {handler}({string.Join(", ", arguments)}){configuration};"));
        }
    }

    private static bool IsFixed(IOperation value) =>
        value.ConstantValue.HasValue || value is ILocalReferenceOperation or IParameterReferenceOperation
        or IInstanceReferenceOperation or IDefaultValueOperation
            or IFieldReferenceOperation { Field.IsReadOnly: true, Instance: null or IInstanceReferenceOperation }
        || value.Variable()?.IsMember(Known.Token, "None") == true;
}

using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.Facts.Context;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Safety.Summaries;

/// <summary>Whether whoever calls a void function counts on its having finished.</summary>
internal sealed class Raisers
{
    private readonly SolutionCode code;
    private readonly Closure<Function> continuing;

    private Raisers(SolutionCode code)
    {
        this.code = code;
        continuing = code.Above(GoesOnAfter, (_, _) => true);
    }

    public static Raisers Of(SolutionCode code) => code.Part(static owner => new Raisers(owner));

    public string? NeedForTheEndOf(Function handler)
    {
        if (handler.Symbol!.Parameters is [_, var arguments]
            && handler.Body.Variables.ReferencesTo(arguments).Any(use => !ReadsPlainValue(use)))
        {
            return $"the raiser may use '{arguments.Name}' as soon as the handler returns";
        }

        var uses = code.Index.Entries(handler).Where(use => use.Consumer() is not IEventAssignmentOperation { Adds: false }).ToList();
        return uses.Count > 0 ? uses.FirstOf(NeedOf) : IsWiredInMarkup(handler)
            ? null
            : $"the code does not show who calls {handler.Quoted()}";
    }

    private static bool ReadsPlainValue(IOperation arguments) =>
        arguments.Parent is IMemberReferenceOperation { Type: { } type } read && !read.IsWritten()
        && (type.IsValueType || type.SpecialType == SpecialType.System_String);

    private static bool IsWiredInMarkup(Function handler) =>
        ContextNeeds.AlwaysNeedsContext(handler) && !Role.ShutdownEvent.Names().Append("Closed").Any(handler.Symbol!.Name.Contains);

    private static string? GoesOnAfter(IOperation call, Function caller) =>
        call.Enclosing<IExpressionStatementOperation>() is { } statement && call.Enclosing<ITryOperation>() is null
        && !UsingScope.Around(call, caller).Any() && (statement.IsImplicit || AsyncMaker.IsLastAct(statement.Syntax, caller))
            ? null
            : $"{caller.Quoted()} goes on as soon as the handler returns";

    private string? NeedOf(IOperation use)
    {
        if ((use.Consumer() as IEventAssignmentOperation)?.EventReference is not IEventReferenceOperation { Event: var raised })
        {
            var caller = code.Index.FunctionAround(use);
            return use is IInvocationOperation ? GoesOnAfter(use, caller) ?? continuing.Of(caller)
                : "whoever calls the delegate does not wait for it";
        }

        if (!raised.IsInSource() || raised.IsAbstract)
        {
            return Role.Notification.Names().Any(raised.Name.HasSuffix)
                ? null
                : $"the raiser of '{raised.Name}' may need the handler to have finished";
        }

        return code.Index.UsesOf(raised).Where(raise =>
            raise.Parent is not (IEventAssignmentOperation or IBinaryOperation or IConversionOperation { Parent: IBinaryOperation }))
            .FirstOf(raise => GoesOnAfter(raise, code.Index.FunctionAround(raise)) ?? continuing.Of(code.Index.FunctionAround(raise)));
    }
}

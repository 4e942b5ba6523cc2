using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Blocking;

/// <summary>
/// Awaits a wait that has a time limit. Such a wait gives false when time is up and throws when the task fails, which no
/// single call does for an <c>await</c>, so it becomes a race with a delay, ahead of the statement that used its answer.
/// </summary>
internal static class TimedWaitWriter
{
    public static bool Await(Plan plan, BlockingWait wait, Function function)
    {
        var call = (IInvocationOperation)wait.Operation;
        if (wait.Kind == WaitKind.WaitAny || Statements.FirstActOf(call.Syntax) is not { } statement
            || !plan.MayAwaitAt(call, function))
        {
            return false;
        }

        var (type, configuration, line) = (plan.TypeName(Known.Task, call), AwaitWriter.Configuration(call, function),
            statement.Separator());
        var scope = statement.IsInList() ? Names.MemberOf(statement) : statement;
        var lines = new List<string>();
        var task = wait.Task?.Written().ToString();
        if (wait.Task?.Bare() is not (ILocalReferenceOperation or IParameterReferenceOperation
            or IFieldReferenceOperation { Field.IsReadOnly: true }))
        {
            var name = plan.FreeName("pending", call.Syntax, scope);
            lines.Add($"var {name} = {task ?? $"{type}.WhenAll({call.ArgumentAt(0)!.Syntax})"};");
            task = name;
        }

        // A cancelled delay wins the race without throwing, and the token is named twice.
        var token = wait.Token?.Value;
        if (token is not null && AccessPath.Of(token) is null) return false;
        var otherwise = token is null ? "" : $";{line}else {token.Syntax}.ThrowIfCancellationRequested()";
        var timer = RaceTimer.For(plan, call, token);
        var finished = plan.FreeName("finished", call.Syntax, scope);
        lines.AddRange(
        [
            timer.Declaration,
            $"var {finished} = await {type}.WhenAny({task}, {type}.Delay({wait.Timeout!.Value.Syntax}, {timer.Token}))"
                + $"{configuration} == {task};",
            .. timer.Stop,
            $"if ({finished}) await {task}{configuration}{otherwise}",
        ]);
        if (!call.IsUnused()) plan.AddBefore(statement, string.Join(line, lines) + ";");
        else if (!statement.IsInList()) plan.Enclose(statement);

        return plan.Replace(call.Syntax, call.IsUnused() ? string.Join(line, lines) : finished);
    }
}

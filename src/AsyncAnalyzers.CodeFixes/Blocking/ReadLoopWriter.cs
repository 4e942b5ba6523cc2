using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.CodeFixes.Rewriting.Signatures;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Blocking;

/// <summary>
/// Turns <c>while (!reader.EndOfStream) { var line = await reader.ReadLineAsync(); … }</c> into a loop that reads until null.
/// </summary>
internal static class ReadLoopWriter
{
    public static bool Write(Plan plan, IPropertyReferenceOperation test, Function function)
    {
        if (test.Parent
            is not IUnaryOperation
            {
                Parent: IWhileLoopOperation
                {
                    ConditionIsTop: true,
                    Body: IBlockOperation { Operations: [var first, ..] }
                } loop
            } condition
            || first.Syntax
                is not LocalDeclarationStatementSyntax { Declaration.Variables: [{ Initializer.Value: var value } variable] } statement
            || AccessPath.Of(test.Instance) is not { } reader || statement.ContainsDirectives
            || statement.Span.Length != statement.ToFullString().Trim().Length)
        {
            return false;
        }

        var uses = loop.Body.Descendants().OfType<IInvocationOperation>().Where(call => AccessPath.Of(call.Instance) == reader).ToList();
        if (uses is not [{ TargetMethod.Name: "ReadLine" or "ReadLineAsync" } read]
            || (read.WithConfiguration().Consumer() as IAwaitOperation ?? (IOperation)read).InitializedLocal() is not { } line
            || function.Body.Variables.IsReassigned(line))
        {
            return false;
        }

        // A blocking ReadLine that moves here is reported anew, and the follow-up awaits it.
        var type = statement.Language() >= LanguageVersion.CSharp8 ? "{ }" : "string";
        return plan.Replace(condition.Syntax, $"{value} is {type} {variable.Identifier.Text}") && plan.Remove(statement);
    }
}

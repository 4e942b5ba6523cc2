using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Rewriting;

/// <summary>Makes a function that has nothing to await return finished tasks, where its family's signature has changed.</summary>
internal static class CompletedReturns
{
    public static bool Write(Plan plan, Function function)
    {
        if (function.Block is not { } block || function.IsIterator || plan.Bench.HasDeadCodeWith(function.Node.Syntax, "return"))
        {
            return false;
        }

        var exits = function.Operations.OfType<IReturnOperation>().ToList();
        if (!function.Symbol!.ReturnsVoid)
        {
            foreach (var value in exits.Select(exit => exit.ReturnedValue).OfType<IOperation>()
                .Where(value => value.Bare() is not IThrowOperation))
            {
                plan.Wrap(value.Written(), FromResult(plan, function.Symbol.ReturnType, value) + "(", ")", Layer.Statement);
            }

            return true;
        }

        var completed = Completed(plan, block);
        foreach (var statement in exits.Select(exit => exit.Syntax).OfType<ReturnStatementSyntax>())
        {
            plan.After(statement.ReturnKeyword, " " + completed, Layer.Value);
        }

        if (block.Syntax is ArrowExpressionClauseSyntax { Expression: var body })
        {
            return body is ThrowExpressionSyntax || plan.ToBlock(body, [], [$"return {completed};"]);
        }

        if (function.Body.Model.AnalyzeControlFlow(block.Syntax).EndPointIsReachable)
        {
            plan.AddLast((BlockSyntax)block.Syntax, $"return {completed};");
        }

        return true;
    }

    public static string Completed(Plan plan, IOperation at) =>
        plan.TypeName(Known.Task, at)
        + (at.SemanticModel!.Compilation.GetTypeByMetadataName(Known.Task)?.GetMembers("CompletedTask").IsEmpty == true
            ? ".FromResult(0)"
            : ".CompletedTask");

    /// <summary><c>Task.FromResult</c>, with the type argument where the value would give another.</summary>
    public static string FromResult(Plan plan, ITypeSymbol result, IOperation value)
    {
        var inferred = value is not IConversionOperation { IsImplicit: true }
            && value.Syntax is not (ImplicitObjectCreationExpressionSyntax
                or LiteralExpressionSyntax { RawKind: (int)SyntaxKind.DefaultLiteralExpression })
            && result.Same(value.Type) && (result.IsValueType || result.NullableAnnotation != NullableAnnotation.Annotated)
            && !result.IsTupleType;
        return plan.TypeName(Known.Task, value)
            + (inferred || result.IsAnonymousType ? ".FromResult" : $".FromResult<{result.Display(value)}>");
    }

    /// <summary>A finished task that stands for a null one.</summary>
    public static string InPlaceOfNull(Plan plan, IOperation at, ITypeSymbol? result) => result switch
    {
        null => Completed(plan, at),
        { SpecialType: SpecialType.System_Boolean or SpecialType.System_Int32 } =>
            $"{plan.TypeName(Known.Task, at)}.FromResult({NoResult(at, result)})",
        _ => $"{plan.TypeName(Known.Task, at)}.FromResult<{result.Display(at)}>({NoResult(at, result)})",
    };

    /// <summary>The result is as null as the task was; a fix cannot invent one.</summary>
    public static string NoResult(IOperation at, ITypeSymbol result)
    {
        if (result.SpecialType == SpecialType.System_Boolean) return "false";
        if (result.SpecialType == SpecialType.System_Int32) return "0";
        var forgive = !result.IsValueType && result.NullableAnnotation != NullableAnnotation.Annotated
            && at.SemanticModel!.GetNullableContext(at.Syntax.SpanStart).WarningsEnabled();
        var nothing = result.IsReferenceType ? "null"
            : at.Syntax.Language() >= LanguageVersion.CSharp7_1 ? "default" : $"default({result.Display(at)})";
        return nothing + (forgive ? "!" : "");
    }
}

using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Facts.Members;

/// <summary>Cheap signs that a value may be null, which hold with nullable analysis on or off.</summary>
internal static class Nullness
{
    /// <summary>Whether the variable is declared nullable, is given a value that may be null, or is tested for it.</summary>
    public static bool IsDoubted(ISymbol variable, Body body)
    {
        // A local declared with 'var' always counts as nullable, which says nothing.
        var inferred = variable is ILocalSymbol
            && body.Variables.DeclaratorOf(variable)?.Parent?.Syntax is not VariableDeclarationSyntax { Type: NullableTypeSyntax };
        return (!inferred && variable.ValueType()?.NullableAnnotation == NullableAnnotation.Annotated)
            || (variable is IParameterSymbol parameter && (parameter.HasExplicitDefaultValue || IsOptionalNearby(parameter)))
            || body.Variables.ValuesOf(variable).Any(MayGiveNull)
            || body.Variables.ReferencesTo(variable).Any(use => use.Consumer() switch
            {
                IBinaryOperation comparison => comparison.LeftOperand.IsNull() || comparison.RightOperand.IsNull(),
                IIsPatternOperation test => test.Pattern is not (IDeclarationPatternOperation or ITypePatternOperation),
                ICoalesceOperation fallback => fallback.Value == use.Whole(),
                IDeclarationExpressionOperation { Parent: IArgumentOperation { Parent.Type.SpecialType: SpecialType.System_Boolean } } =>
                    true,
                var other => other is IConditionalAccessOperation,
            });
    }

    /// <summary>Where nothing is annotated, a type that its neighbours take as <c>= null</c> is most likely handed on as it came.</summary>
    private static bool IsOptionalNearby(IParameterSymbol parameter) =>
        parameter.NullableAnnotation == NullableAnnotation.None && parameter.ContainingType is { } type
        && type.GetMembers().OfType<IMethodSymbol>().SelectMany(method => method.Parameters)
            .Any(other => other.HasExplicitDefaultValue && other.Type.Same(parameter.Type));

    public static bool MayGiveNull(IOperation value) =>
        !value.Syntax.Parent.IsKind(SyntaxKind.SuppressNullableWarningExpression)
        && (value.IsNull() || value.Syntax.IsKind(SyntaxKind.AsExpression) || value.Bare() switch
        {
            IConditionalAccessOperation or IDefaultValueOperation => true,
            IConditionalOperation choice => choice.WhenTrue.IsNull() || choice.WhenFalse?.IsNull() == true,
            IInvocationOperation call => call.TargetMethod.OriginalDefinition.ReturnNullableAnnotation == NullableAnnotation.Annotated,
            IAwaitOperation awaited =>
                awaited.Operation.WithoutConfiguration() is IInvocationOperation call
                && call.TargetMethod.ReturnType.TaskResult()?.NullableAnnotation == NullableAnnotation.Annotated,
            var other => other is not ILocalReferenceOperation
                && other.Variable()?.ValueType()?.NullableAnnotation == NullableAnnotation.Annotated,
        });
}

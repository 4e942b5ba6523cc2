using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Hosting;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.TaskShape;

/// <summary>ASYNC602: <c>Task.Run</c> around a value that is ready.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class UseFromResultAnalyzer() : AsyncRule(Rules.UseFromResult, Landmarks.Task)
{
    internal override Finding? Check(IOperation operation, ISymbol member, ProjectFacts project) =>
        operation is IInvocationOperation { Arguments: [var work] } call && call.Calls(Known.Task, "Run")
        && work.Value.Lambda() is { Symbol.IsAsync: false } lambda && lambda.OnlyValue()?.Bare() is { } value
        && !lambda.Symbol.ReturnType.IsTaskLike() && IsReady(value, project)
            ? new Finding(call.NameSyntax(), value.Label())
            : null;

    private static bool IsReady(IOperation value, ProjectFacts project) => value switch
    {
        IObjectCreationOperation { Initializer: null, Constructor: { } constructor } creation =>
            creation.Arguments.All(argument => IsAtRest(argument.Value)) && DoesNoWork(constructor, project),
        _ => IsAtRest(value) && !value.Type.IsTaskLike(),
    };

    private static bool IsAtRest(IOperation value) => value.Bare() is { ConstantValue.HasValue: true }
        or ILocalReferenceOperation or IParameterReferenceOperation or IInstanceReferenceOperation or IDefaultValueOperation
        or IFieldReferenceOperation
    {
        Instance: null or IInstanceReferenceOperation or ILocalReferenceOperation
            or IParameterReferenceOperation
    };

    /// <summary>Whether the constructor, its base and the type's initializers only store what they are given.</summary>
    private static bool DoesNoWork(IMethodSymbol constructor, ProjectFacts project)
    {
        var type = constructor.ContainingType;
        if (type.SpecialType == SpecialType.System_Object || (type.IsUnder(Known.Collections) && constructor.Parameters.IsEmpty))
        {
            return true;
        }

        if (!project.Declares(type) || type.BaseType is { SpecialType: SpecialType.None }) return false;

        return !type.DeclaringSyntaxReferences.SelectMany(part =>
            part.GetSyntax().DescendantNodes(node =>
                node is not (MethodDeclarationSyntax or AccessorDeclarationSyntax { Keyword.ValueText: "get" }
                    or ArrowExpressionClauseSyntax { Parent: PropertyDeclarationSyntax })))
            .Any(node => node is InvocationExpressionSyntax or BaseObjectCreationExpressionSyntax or ArrayCreationExpressionSyntax
                or SpreadElementSyntax or MemberAccessExpressionSyntax { Expression: not ThisExpressionSyntax }
                or (StatementSyntax and not (BlockSyntax or ExpressionStatementSyntax)));
    }
}

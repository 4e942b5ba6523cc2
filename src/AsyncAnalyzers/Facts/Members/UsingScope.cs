using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Facts.Members;

/// <summary>One resource of a <c>using</c> statement or declaration, and the stretch of code that holds it.</summary>
internal sealed record UsingScope(IOperation Statement, ILocalSymbol? Local, IOperation Value, TextSpan Extent)
{
    public ITypeSymbol? Type => Local?.Type ?? Value.AsWritten().Type;

    public static IEnumerable<UsingScope> Around(IOperation operation, Function function) =>
        function.Body.Once(function, static (key, _) => key.Own(Landmarks.Using, static _ => true).SelectMany(ResourcesOf).ToList())
            .Where(scope => scope.Extent.Contains(operation.Syntax.Span));

    public static IEnumerable<UsingScope> Of(IOperation statement) =>
        statement.Kind is OperationKind.Using or OperationKind.UsingDeclaration ? ResourcesOf(statement) : [];

    private static IEnumerable<UsingScope> ResourcesOf(IOperation statement)
    {
        var (resources, end) = statement switch
        {
            IUsingOperation block => (block.Resources, block.Syntax.Span.End),
            IUsingDeclarationOperation { Parent: { } block } declaration => (declaration.DeclarationGroup, block.Syntax.Span.End),
            _ => (null, 0),
        };
        if (resources is IVariableDeclarationGroupOperation group)
        {
            return
                from declarator in @group.Declarations.SelectMany(declaration => declaration.Declarators)
                where declarator.Initializer is not null
                select Make(declarator.Symbol, declarator.Initializer!.Value);
        }

        return resources is null ? [] : [Make(null, resources)];

        UsingScope Make(ILocalSymbol? local, IOperation value) =>
            new(statement, local, value, TextSpan.FromBounds(value.Syntax.Span.End, Math.Max(end, value.Syntax.Span.End)));
    }
}

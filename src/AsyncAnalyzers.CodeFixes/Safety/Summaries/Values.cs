using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Safety.Summaries;

/// <summary>Where the delegates and tasks in a variable come from.</summary>
internal sealed class Values(CodeIndex index)
{
    private readonly Dictionary<string, List<IOperation>> stored = [];

    /// <summary>Whether a value of this type is code or work, or a collection of such.</summary>
    public static bool HoldWork(ITypeSymbol? type, int depth = 0) => type switch
    {
        { TypeKind: TypeKind.Delegate } => true,
        IArrayTypeSymbol array => HoldWork(array.ElementType, depth + 1),
        INamedTypeSymbol named => named.IsAwaitableTask() || named.Is(Known.AsyncEnumerable)
            || (depth < 2 && named.IsUnder("System") && named.TypeArguments.Any(argument => HoldWork(argument, depth + 1))),
        _ => false,
    };

    /// <summary>What is assigned or added to the variable, or passed for it. A constructor's parameter comes from outside.</summary>
    public IReadOnlyList<IOperation> Of(IOperation reference) => reference switch
    {
        ILocalReferenceOperation local => [.. OfLocal(local, index.FunctionAround(local).Body)],
        IParameterReferenceOperation { Parameter: var parameter }
            when parameter.ContainingSymbol is not IMethodSymbol { MethodKind: MethodKind.Constructor } =>
            [.. ArgumentsFor(parameter, index.FunctionAround(reference).Declaring(parameter))],
        IMemberReferenceOperation { Member: not IMethodSymbol } access => Of(access.Member),
        _ => [],
    };

    public IReadOnlyList<IOperation> Of(ISymbol member) => stored.TryGetValue(index.IdOf(member), out var known)
        ? known
        : stored[index.IdOf(member)] = [.. InitialValueOf(member).Concat(index.UsesOf(member).SelectMany(StoredThrough))];

    /// <summary>What this mention of a variable puts into it.</summary>
    private static IEnumerable<IOperation> StoredThrough(IOperation use) => use.Parent switch
    {
        IAssignmentOperation assignment when assignment.Target == use => [assignment.Value],
        IEventAssignmentOperation { Adds: true } subscription when subscription.EventReference == use => [subscription.HandlerValue],
        { Parent: IAssignmentOperation store } element when store.Target == element => [store.Value],
        _ => use.NextCall()?.Arguments.Select(argument => argument.Value).Where(value =>
            value != use.Whole() && HoldWork(value.Type)) ?? [],
    };

    private static IEnumerable<IOperation> OfLocal(ILocalReferenceOperation local, Body body) =>
        body.Variables.ReferencesTo(local.Local).SelectMany(StoredThrough)
            .Append(body.Variables.InitialValueOf(local.Local) ?? TaskCollections.Origin(local, body) ?? DeclaringTest(local, body))
            .OfType<IOperation>();

    /// <summary>The <c>TryGetValue</c> or <c>is</c> that declares the local.</summary>
    private static IOperation? DeclaringTest(ILocalReferenceOperation local, Body body) =>
        local.Local.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax().Ancestors()
            .FirstOrDefault(node => node is InvocationExpressionSyntax or IsPatternExpressionSyntax) is { } test
        && test.SyntaxTree == body.Model.SyntaxTree
            ? body.Model.GetOperation(test)
            : null;

    private IEnumerable<IOperation> ArgumentsFor(IParameterSymbol parameter, Function? owner) => owner is null
        ? []
        : index.Entries(owner).OfType<IInvocationOperation>().Select(call => call.ArgumentAt(parameter.Ordinal)).OfType<IOperation>();

    private IEnumerable<IOperation> InitialValueOf(ISymbol member) =>
        from reference in member.DeclaringSyntaxReferences
        let syntax = reference.GetSyntax()
        let value = (syntax as VariableDeclaratorSyntax)?.Initializer?.Value ?? (syntax as PropertyDeclarationSyntax)?.Initializer?.Value
        where value is not null
        let bound = index.Bind(value)
        where bound is not null
        select bound;
}

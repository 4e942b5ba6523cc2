namespace AsyncAnalyzers.Roslyn;

/// <summary>A storage place as code names it, such as <c>task</c>, <c>job.Done.Task</c> or <c>tasks[i]</c>.</summary>
/// <param name="Owner">What the member is read from; null for a variable, a static member or a member of <c>this</c>.</param>
/// <param name="Member">A symbol, or a constant index.</param>
internal sealed record AccessPath(AccessPath? Owner, object Member)
{
    private const int MostSteps = 8;

    public static AccessPath Of(ISymbol variable) => new(null, variable);

    public static AccessPath? Of(IOperation? operation) => Of(operation, MostSteps);

    /// <summary>The symbols whose assignment makes this path name something else.</summary>
    public IEnumerable<ISymbol> Symbols()
    {
        for (var step = this; step is not null; step = step.Owner)
        {
            if (step.Member is ISymbol symbol) yield return symbol;
        }
    }

    public bool StartsWith(AccessPath prefix) => this == prefix || Owner?.StartsWith(prefix) == true;

    private static AccessPath? Of(IOperation? operation, int stepsLeft) => stepsLeft == 0 ? null : operation?.Source().LastAccess() switch
    {
        ILocalReferenceOperation local => Of(local.Local),
        IParameterReferenceOperation parameter => Of(parameter.Parameter),
        IAssignmentOperation assignment => Of(assignment.Target, stepsLeft - 1),
        IArrayElementReferenceOperation { Indices: [var index] } element => Element(element.ArrayReference, index, stepsLeft),
        IPropertyReferenceOperation { Arguments: [var index] } element => Element(element.Instance, index.Value, stepsLeft),
        IPropertyReferenceOperation { Arguments.IsEmpty: false } => null,
        IMemberReferenceOperation { Instance: null or IInstanceReferenceOperation } member => Of(member.Member),
        IMemberReferenceOperation member => Of(member.Instance, stepsLeft - 1) is { } owner ? new AccessPath(owner, member.Member) : null,
        _ => null,
    };

    private static AccessPath? Element(IOperation? collection, IOperation index, int stepsLeft) =>
        Of(collection, stepsLeft - 1) is { } owner && (index.ConstantValue.Value ?? index.Bare().Variable()) is { } key
            ? new AccessPath(owner, key)
            : null;
}

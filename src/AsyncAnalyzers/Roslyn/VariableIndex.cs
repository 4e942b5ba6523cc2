namespace AsyncAnalyzers.Roslyn;

/// <summary>Where a member declares, reads and writes each variable, and where it uses each local function.</summary>
internal sealed class VariableIndex
{
    private readonly Dictionary<ISymbol, List<IOperation>> references = new(Symbols.Comparer);
    private readonly Dictionary<ISymbol, IVariableDeclaratorOperation> declarators = new(Symbols.Comparer);
    private readonly Dictionary<ISymbol, IOperation> localFunctions = new(Symbols.Comparer);
    private readonly HashSet<ISymbol> written = new(Symbols.Comparer);

    public VariableIndex(IOperation root)
    {
        foreach (var operation in root.Descendants())
        {
            var symbol = operation.NamedMethod() is { MethodKind: MethodKind.LocalFunction } named ? named : operation.Variable();
            if (operation is IVariableDeclaratorOperation declarator) declarators[declarator.Symbol] = declarator;
            if (operation is ILocalFunctionOperation local) localFunctions[local.Symbol] = local;
            if (symbol is null) continue;

            symbol = symbol.OriginalDefinition;
            if (!references.TryGetValue(symbol, out var found)) references[symbol] = found = [];
            found.Add(operation);
            if (operation.IsWritten()) written.Add(symbol);
        }
    }

    public bool HasLocalFunctions => localFunctions.Count > 0;

    public IReadOnlyList<IOperation> ReferencesTo(ISymbol symbol) =>
        references.TryGetValue(symbol.OriginalDefinition, out var found) ? found : [];

    public IVariableDeclaratorOperation? DeclaratorOf(ISymbol local) =>
        declarators.TryGetValue(local, out var declarator) ? declarator : null;

    public IOperation? DeclarationOf(IMethodSymbol localFunction) =>
        localFunctions.TryGetValue(localFunction.OriginalDefinition, out var declaration) ? declaration : null;

    public IOperation? InitialValueOf(ISymbol local) => DeclaratorOf(local)?.Initializer?.Value;

    /// <summary>Whether anything but its declaration writes the variable.</summary>
    public bool IsReassigned(ISymbol variable) => written.Contains(variable.OriginalDefinition);

    public IOperation? OnlyValueOf(ILocalSymbol local) => IsReassigned(local) ? null : InitialValueOf(local);

    /// <summary>The initial value and every assigned one, in source order.</summary>
    public IEnumerable<IOperation> ValuesOf(ISymbol variable)
    {
        if (InitialValueOf(variable) is { } initial) yield return initial;
        if (!IsReassigned(variable)) yield break;
        foreach (var reference in ReferencesTo(variable))
        {
            if (reference.Parent is IAssignmentOperation assignment && assignment.Target == reference) yield return assignment.Value;
        }
    }
}

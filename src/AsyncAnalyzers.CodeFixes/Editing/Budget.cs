namespace AsyncAnalyzers.CodeFixes.Editing;

/// <summary>How much work may still be done, counted in characters of code to bind, or in what takes about as long.</summary>
internal sealed class Budget
{
    private const int PerMember = 150;
    private const int PerFileToCompile = 150;
    private const int PerFileToSearch = 2;
    private const int PerSymbol = 40;

    private readonly HashSet<SyntaxNode> bound = [];
    private int? left;

    /// <summary>Until this is called, there is no limit.</summary>
    public void Allow(int units) => left = units;

    public void SpendOnBinding(SyntaxNode code)
    {
        if (left is not null && EditedFile.MemberAt(code.SyntaxTree.GetRoot(), code.SpanStart) is { } member && bound.Add(member))
        {
            Spend(PerMember + (member is BaseTypeDeclarationSyntax ? 0 : member.Span.Length));
        }
    }

    public void SpendOnCompiling(Project project) => Spend(project.DocumentIds.Count * PerFileToCompile);

    public void SpendOnSearching(int files) => Spend(files * PerFileToSearch);

    public void SpendOnSymbol() => Spend(PerSymbol);

    private void Spend(int units)
    {
        if ((left -= units) < 0) throw new BudgetSpentException();
    }
}

/// <summary>Ends a plan at whatever depth it is. What that plan has cached is incomplete, and must be dropped.</summary>
[SuppressMessage("Design", "CA1064", Justification = "It never leaves this assembly.")]
internal sealed class BudgetSpentException : Exception;

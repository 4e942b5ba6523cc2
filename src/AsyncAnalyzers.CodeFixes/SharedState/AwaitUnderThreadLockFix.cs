using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.CodeFixes.Hosting;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;
using AsyncAnalyzers.SharedState;

namespace AsyncAnalyzers.CodeFixes.SharedState;

/// <summary>ASYNC702: makes a <c>SemaphoreSlim</c> of a lock that is its type's own affair.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(AwaitUnderThreadLockFix)), Shared]
public sealed class AwaitUnderThreadLockFix() : AsyncFix(Rules.AwaitUnderThreadLock)
{
    internal override IEnumerable<Remedy> Remedies(Site site)
    {
        if (site.Find<IOperation>(TaskTypes.Awaits) is not { } wait
            || AwaitUnderThreadLockAnalyzer.TakeBefore(wait, site.FunctionAround(wait)) is not { } take
            || ThreadLocks.LockOf(take) is not { Owner: null, Member: IFieldSymbol { DeclaredAccessibility: Accessibility.Private } field }
            || field.DeclaringSyntaxReferences is not [var reference]
            || reference.GetSyntax()
                is not VariableDeclaratorSyntax { Parent: VariableDeclarationSyntax { Variables.Count: 1 } declaration } declarator
            || declarator.Initializer?.Value is not BaseObjectCreationExpressionSyntax made
            || made.ArgumentList?.Arguments.All(argument => argument.Expression.IsKind(SyntaxKind.FalseLiteralExpression)) == false)
        {
            yield break;
        }

        var plan = site.Plan;
        yield return new Remedy($"Make '{field.Name}' a SemaphoreSlim", () => plan.Step(declarator, "semaphore", () =>
        {
            var type = plan.TypeName(Known.Semaphore, declaration, site.Project.ModelOf(declaration.SyntaxTree), asType: true);
            return UsesOf(field, site.Project) is { } uses && !IsEnteredAgain(uses, site.Project)
                && plan.May(new KeepsFault(wait.Syntax,
                    "a semaphore cannot be entered twice by one thread, and lets in one reader at a time"))
                && plan.Replace(declaration.Type, type)
                && plan.Replace(made, made is ImplicitObjectCreationExpressionSyntax ? "new(1, 1)" : $"new {type}(1, 1)")
                && uses.All(use => Rewrite(plan, use, field.Spelling(), site.FunctionAround(use)));
        }));
    }

    /// <summary>The calls and <c>lock</c> statements that name the field; null where anything else does.</summary>
    private static List<IOperation>? UsesOf(IFieldSymbol field, ProjectFacts project)
    {
        var uses = (
            from part in field.ContainingType.DeclaringSyntaxReferences
            from name in part.GetSyntax().DescendantNodes().OfType<IdentifierNameSyntax>()
            where name.Identifier.ValueText == field.Name
            let use = project.ModelOf(name.SyntaxTree).GetOperation(name.Qualified())
            where use is null || field.Same(use.Variable())
            select use is IFieldReferenceOperation { Instance: null or IInstanceReferenceOperation }
                ? use.Callee() ?? use.Consumer()
                : null).ToList();
        var isHidden = field.ContainingType.DeclaringSyntaxReferences.Any(part => part.GetSyntax().DescendantTrivia()
            .Any(trivia => trivia.IsKind(SyntaxKind.DisabledTextTrivia) && trivia.ToString().Contains(field.Name)));
        return !isHidden && uses.TrueForAll(CanBeChanged) ? [.. uses.OfType<IOperation>()] : null;
    }

    private static bool CanBeChanged(IOperation? use) => use is ILockOperation || use.NamedMethod()?.Name == "Dispose"
        || (use is IInvocationOperation call && ThreadLocks.Change(call) is not null && !call.TargetMethod.Name.Contains("Upgrade")
            && call.Arguments.All(argument => argument.Parameter!.RefKind == RefKind.None));

    private static bool Takes(IOperation use) => use is ILockOperation || ThreadLocks.IsTakenBy(use);

    /// <summary>Whether a function that takes the lock may come to take it again, itself or through the type's other methods.</summary>
    private static bool IsEnteredAgain(List<IOperation> uses, ProjectFacts project)
    {
        var takers = uses.Where(Takes).ToLookup(take => Function.Around(take, project));
        var names = new HashSet<SyntaxNode>(takers.Select(taker => taker.Key.Body.Root.Syntax));
        var callees = new Closure<Function>(
            function => names.Contains(function.Node.Syntax) ? "" : null,
            function => OwnCallees(function.Node.Descendants(), function));
        return takers.Any(taker => taker.Any(take =>
        {
            var releases = uses.Where(ThreadLocks.IsReleasedBy).ToList();
            var held = take is ILockOperation locked ? [.. locked.Body.Descendants()]
                : taker.Key.Operations.After(take, taker.Key, releases).ToList();
            return held.Exists(step => step != take && Takes(step) && uses.Contains(step))
                || OwnCallees(held, taker.Key).Any(callee => callees.Of(callee) is not null);
        }));
    }

    private static IEnumerable<Function> OwnCallees(IEnumerable<IOperation> steps, Function function) => steps
        .Select(step => step is IPropertyReferenceOperation { Instance: null or IInstanceReferenceOperation, Property: var own }
            ? (step.IsWritten() ? own.SetMethod : own.GetMethod) is { } accessor ? function.Project.FunctionOf(accessor, step) : null
            : Delegates.OwnCodeOf(step, function.Body)).OfType<Function>();

    private static bool Rewrite(Plan plan, IOperation use, string gate, Function function)
    {
        string Wait(string limit) => function.IsAsync
            ? $"await {gate}.WaitAsync({limit}){AwaitWriter.Configuration(use, function)}" : $"{gate}.Wait({limit})";

        if (use.Syntax is LockStatementSyntax statement)
        {
            return new Snippet(statement).Line(Wait("") + ";")
                .Block("try", body => body.Copy(statement.Statement is BlockSyntax block ? [.. block.Statements] : [statement.Statement]))
                .Block("finally", body => body.Line($"{gate}.Release();")).Replace(plan, statement);
        }

        var call = (IInvocationOperation)use;
        if (!Takes(call)) return !ThreadLocks.IsReleasedBy(call) || plan.Replace(call.Syntax, $"{gate}.Release()");
        var time = call.Arguments.FirstOrDefault(BlockingWait.IsTimeout)?.Value.Syntax.ToString();

        // Such a method throws when its time is up, where a semaphore only answers.
        if (time is not null && call.TargetMethod.ReturnsVoid) return false;
        return plan.Replace(call.Syntax, Wait(time ?? (call.TargetMethod.Name.HasPrefix("Try") ? "0" : "")));
    }
}

using AsyncAnalyzers.Blocking;
using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.CodeFixes.Hosting;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.CodeFixes.Rewriting.Signatures;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Tasks;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Blocking;

/// <summary>ASYNC304: awaits the disposal. In a library, ASYNC401's fix then configures it.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(DisposeAsynchronouslyFix)), Shared]
public sealed class DisposeAsynchronouslyFix() : AsyncFix(Rules.DisposeAsynchronously)
{
    internal override IEnumerable<Remedy> Remedies(Site site)
    {
        var plan = site.Plan;
        if (site.Find<IOperation>(operation => operation is IInvocationOperation or IUsingOperation or IUsingDeclarationOperation)
            is not { } disposal)
        {
            yield break;
        }

        var function = site.FunctionAround(disposal);
        if (disposal is IInvocationOperation call)
        {
            yield return new Remedy("Await DisposeAsync()", () =>
            {
                plan.Rename(call, "DisposeAsync");
                return MayDispose(plan, call, call.Instance?.Type) && plan.Await(call, function);
            });
        }
        else if (!site.Project.IsLibraryCode(disposal.Syntax.SyntaxTree)
            || AwaitWriter.Configuration(AwaitSite.FirstResumption(disposal), function).Length == 0
            || DisposalWriter.CanConfigure(disposal, function.Body))
        {
            yield return new Remedy("Use 'await using'", () =>
            {
                plan.Before(disposal.Syntax, "await ", Layer.Await);
                if (DisposeAsynchronouslyAnalyzer.SynchronousScopeOf(disposal)?.Value.Bare() is IInvocationOperation factory)
                {
                    plan.Rename(factory, "CreateAsyncScope");
                    return plan.ImportExtension(Role.AsyncScopeFactory.Names()[0], factory) && plan.May(new Yields(factory, function));
                }

                return UsingScope.Of(disposal).All(scope =>
                    MayDispose(plan, scope.Value, scope.Type) && plan.May(new Yields(scope.Value, function)));
            });
        }
    }

    private static bool MayDispose(Plan plan, IOperation at, ITypeSymbol? resource) =>
        MethodOf(resource, "Dispose") is not { } before || MethodOf(resource, "DisposeAsync") is not { } after
        || plan.May(new CallsInstead(at, resource, before, after));

    private static IMethodSymbol? MethodOf(ITypeSymbol? type, string name) =>
        type?.SelfAndAncestors().SelectMany(source => source.GetMembers()).OfType<IMethodSymbol>()
            .FirstOrDefault(method => method.Parameters.IsEmpty && method.SimpleName() == name);
}

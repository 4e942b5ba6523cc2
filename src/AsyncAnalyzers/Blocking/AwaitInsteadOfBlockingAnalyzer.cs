using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Tasks;
using AsyncAnalyzers.Hosting;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Blocking;

/// <summary>ASYNC301: asynchronous code blocks on a task.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class AwaitInsteadOfBlockingAnalyzer() : AsyncRule(Rules.AwaitInsteadOfBlocking, Landmarks.Wait)
{
    internal override Finding? Check(IOperation operation, ISymbol member, ProjectFacts project)
    {
        if (BlockingWait.Match(operation) is not { } wait || wait.IsPlainlyOver) return null;
        if (!Function.IsAsynchronous(Function.SymbolAround(operation, member))) return null;
        var function = Function.Around(operation, project);
        if (!wait.IsFaultIn(function)) return null;
        var remedy = AwaitBarrier.KeepsThread(operation, function) ? "move the wait out of the thread's lock, and await it"
            : "await the task";
        return new Finding(operation.NameSyntax(), wait.Name, remedy);
    }
}

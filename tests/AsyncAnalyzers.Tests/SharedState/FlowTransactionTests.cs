namespace AsyncAnalyzers.Tests.SharedState;

public sealed class FlowTransactionTests() : RuleTests("ASYNC703")
{
    private static readonly Scaffold Body =
        Types.Around("using System.Transactions;\npartial class Subject\n{\n    async Task RunAsync()\n    {\n        $$\n    }\n}");

    internal override IEnumerable<Case> Cases =>
    [
        Body.Fixes("no options", "using var scope = new TransactionScope(); await store.SaveAsync();", "new TransactionScope(TransactionScopeAsyncFlowOption.Enabled)"),
        Body.Fixes("named option", "using (TransactionScope scope = new(scopeOption: TransactionScopeOption.Suppress)) await foreach (var n in store.ListAsync()) Use(n);", "Suppress, asyncFlowOption: TransactionScopeAsyncFlowOption.Enabled)"),
        Body.Fixes("disposed by hand", "var scope = new TransactionScope(); try { await store.SaveAsync(); } finally { scope.Dispose(); }", "Enabled"),
        Body.Reviews("suppressed flow", "using var scope = new TransactionScope(TransactionScopeAsyncFlowOption.Suppress); await store.SaveAsync();", "Enabled"),
        Body.OffersNoFix("no overload takes it", "using var scope = new TransactionScope(TransactionScopeOption.Required, default(TransactionOptions), EnterpriseServicesInteropOption.None); await store.SaveAsync();"),
        Body.Silent("flows", "using var scope = new TransactionScope(TransactionScopeAsyncFlowOption.Enabled); await store.SaveAsync();"),
        Body.Silent("not a constant", "using var scope = new TransactionScope((TransactionScopeAsyncFlowOption)numbers[0]); await store.SaveAsync();"),
        Body.Silent("outside it", "using (new TransactionScope()) { Use(async () => await store.SaveAsync()); } await store.SaveAsync();"),
        Body.Silent("after its disposal", "using var scope = new TransactionScope(); scope.Dispose(); await store.SaveAsync();"),
    ];
}

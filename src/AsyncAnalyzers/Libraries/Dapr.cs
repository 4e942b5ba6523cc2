namespace AsyncAnalyzers.Libraries;

internal static partial class Catalog
{
    /// <summary>Dapr's workflows.</summary>
    public static readonly Library Dapr = Add(new()
    {
        [Role.SchedulerNamespace] = ["Dapr.Workflow"],
        [Role.Scheduled] = ["Dapr.Workflow.Workflow"],
        [Role.OrchestrationContext] = ["Dapr.Workflow.WorkflowContext"],
    });
}

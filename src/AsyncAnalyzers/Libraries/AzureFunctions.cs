namespace AsyncAnalyzers.Libraries;

internal static partial class Catalog
{
    /// <summary>Azure Functions, Durable Functions and the Durable Task Framework.</summary>
    public static readonly Library AzureFunctions = Add(new()
    {
        [Role.SchedulerNamespace] = ["DurableTask", "Microsoft.DurableTask", "Microsoft.Azure.WebJobs.Extensions.DurableTask"],
        [Role.Scheduled] = ["Microsoft.DurableTask.ITaskOrchestrator", "DurableTask.Core.TaskOrchestration"],
        [Role.OrchestrationContext] =
        [
            "Microsoft.DurableTask.TaskOrchestrationContext", "DurableTask.Core.OrchestrationContext",
            "Microsoft.Azure.WebJobs.Extensions.DurableTask.IDurableOrchestrationContext",
        ],
        [Role.RemoteCallNamespace] = ["Microsoft.Azure.Functions", "Microsoft.Azure.WebJobs"],
    });
}

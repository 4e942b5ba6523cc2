namespace AsyncAnalyzers.Libraries;

internal static partial class Catalog
{
    /// <summary>Temporal's workflows and activities.</summary>
    public static readonly Library Temporal = Add(new()
    {
        [Role.SchedulerNamespace] = ["Temporalio"],
        [Role.WorkflowAttribute] = ["Temporalio.Workflows.WorkflowAttribute"],
        [Role.SignatureNamespace] = ["Temporalio"],
        [Role.RemoteCallNamespace] = ["Temporalio"],
    });
}

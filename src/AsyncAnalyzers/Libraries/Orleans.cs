namespace AsyncAnalyzers.Libraries;

internal static partial class Catalog
{
    /// <summary>Orleans, whose grains each have a scheduler.</summary>
    public static readonly Library Orleans = Add(new()
    {
        [Role.SchedulerNamespace] = ["Orleans"],
        [Role.Scheduled] = ["Orleans.Grain", "Orleans.IGrainBase", "Orleans.IGrain"],
        [Role.Actor] = ["Orleans.Grain", "Orleans.IGrainBase", "Orleans.IGrain"],
    });
}

namespace AsyncAnalyzers.Libraries;

internal static partial class Catalog
{
    /// <summary>StackExchange.Redis.</summary>
    public static readonly Library Redis = Add(new()
    {
        [Role.CommandQueue] = ["StackExchange.Redis.IBatch"],
    });
}

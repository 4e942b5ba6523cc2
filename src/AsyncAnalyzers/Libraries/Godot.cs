namespace AsyncAnalyzers.Libraries;

internal static partial class Catalog
{
    /// <summary>The Godot engine, whose scene tree belongs to the main thread.</summary>
    public static readonly Library Godot = Add(new()
    {
        [Role.ContextUser] = ["Godot.GodotObject"],
        [Role.ContextBound] = ["Godot.Node"],
    });
}

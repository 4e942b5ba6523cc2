using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Libraries;

internal static partial class Catalog
{
    /// <summary>Json.NET, MessagePack, ImageSharp and AngleSharp.</summary>
    public static readonly Library Formats = Add(new()
    {
        [Role.StreamFormatNamespace] = ["SixLabors", "MessagePack", "Newtonsoft"],
        [Role.DataChannel] = ["Newtonsoft.Json.JsonReader", "Newtonsoft.Json.JsonWriter"],
        [Role.ValueSink] = ["Newtonsoft.Json.JsonConvert", "Newtonsoft.Json.JsonSerializer"],
        [CodeTrait.WorksInMemory] = code =>
            code is IInvocationOperation call && call.TargetMethod.IsUnder("AngleSharp")
            && call.Arguments.Any(argument => argument.Parameter?.Type.SpecialType == SpecialType.System_String),
    });
}

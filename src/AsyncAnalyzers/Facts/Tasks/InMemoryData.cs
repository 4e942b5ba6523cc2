namespace AsyncAnalyzers.Facts;

/// <summary>Streams, readers and writers with no device behind them to wait for.</summary>
internal static class InMemoryData
{
    private const int MostWrappers = 8;

    /// <summary>Whether the call works on such objects and on no other stream.</summary>
    public static bool IsAllThatIsUsedBy(IInvocationOperation call, Body body)
    {
        var operands = call.Arguments.Select(argument => argument.Value).Append(call.Instance).OfType<IOperation>().ToList();
        if (operands.Any(operand => operand.Bare().Type.InheritsAny(Frameworks.OptInAsync))) return true;

        var channels = operands.Where(operand => IsChannel(operand.Bare().Type)).ToList();

        // A client that is handed a MemoryStream still sends it somewhere.
        var worksOnThemAlone = call.Receiver() is { } receiver && channels.Contains(receiver) || call.TargetMethod.IsUnder("System.Text") || call.TargetMethod.IsUnder("System.Security") || call.TargetMethod.IsUnder("System.Xml");
        return channels.Count > 0 && worksOnThemAlone && channels.All(channel => Is(channel, body));
    }

    public static bool Is(IOperation value, Body body)
    {
        for (var wrappers = 0; wrappers < MostWrappers; wrappers++)
        {
            if (value.Source().Type.InheritsAny(Frameworks.InMemory)) return true;

            value = body.Resolve(value);
            if (value.Type.InheritsAny(Frameworks.InMemory) || value.Variable() is { Name: "Out" or "Error" or "Null" } named && (named.ContainingType.Is("System.Console") || named.Name == "Null")) return true;
            if (value is not IObjectCreationOperation { Arguments: [var inner, ..] } || !(IsChannel(inner.Value.Type) || inner.Value.Bare().Type.Is("System.Buffers.ArrayBufferWriter"))) return false;
            if (!IsChannel(inner.Value.Type)) return true;
            value = inner.Value;
        }

        return false;
    }

    private static bool IsChannel(ITypeSymbol? type) =>
        type.Extends(Known.Stream) || type.Extends(Known.TextReader) || type.Extends(Known.TextWriter) || type.Is("System.Text.Json.Utf8JsonWriter")
        || type.Extends("Newtonsoft.Json.JsonReader") || type.Extends("Newtonsoft.Json.JsonWriter");
}

using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Blocking;

/// <summary>Streams, readers and writers with no device behind them to wait for.</summary>
internal static class InMemoryData
{
    private const int MostWrappers = 8;

    /// <summary>Whether the call works on such objects and on no other stream.</summary>
    public static bool IsAllThatIsUsedBy(IInvocationOperation call, Body body)
    {
        var operands = call.Arguments.Select(argument => argument.Value).Append(call.Instance).OfType<IOperation>().ToList();
        if (operands.Any(operand => operand.Bare().Type.Inherits(Role.OptInAsync))) return true;

        // ExtractToFile and its like have a path for their other end.
        if (IsArchive(call.Receiver()?.Type) && call.TargetMethod.IsExtensionMethod) return false;

        var channels = operands.Where(operand => IsChannel(operand.Bare().Type)).ToList();

        // A client that is handed a MemoryStream still sends it somewhere.
        var worksOnThemAlone = channels.Contains(call.Receiver()!) || call.TargetMethod.IsUnder(Role.StreamFormatNamespace);
        return channels.Count > 0 && worksOnThemAlone && channels.All(channel => Is(channel, body));
    }

    public static bool Is(IOperation value, Body body, int wrappers = 0)
    {
        for (; wrappers < MostWrappers; wrappers++)
        {
            if (value.Source().Type.Inherits(Role.InMemory)) return true;

            value = body.Resolve(value);
            if (value is ILocalReferenceOperation local
                && body.Variables.ValuesOf(local.Local).Where(given => !given.IsNull()).ToList() is { Count: > 0 } values)
            {
                return values.All(given => given.Bare() is IObjectCreationOperation && Is(given, body, wrappers + 1));
            }

            if (value.Type.Inherits(Role.InMemory) || value.Variable() is { Name: "Null", IsStatic: true }
                || value.Variable()?.ContainingType.Is(Known.Console) == true)
            {
                return true;
            }

            if (Backing(value, body) is not { } inner) return false;
            value = inner;
        }

        return false;
    }

    /// <summary>What a wrapper was made over, or the archive that an entry or its stream comes from.</summary>
    private static IOperation? Backing(IOperation value, Body body) => value switch
    {
        IObjectCreationOperation { Arguments: [var inner, ..] } =>
            IsChannel(inner.Value.Type) || inner.Value.Bare().Type.Is(Role.InMemory) ? inner.Value : null,
        IInvocationOperation { Instance: { } owner } => IsArchive(owner.Type) ? owner : null,
        IPropertyReferenceOperation { Instance: { } owner } => IsArchive(owner.Type) ? owner : null,
        _ => IsArchive(value.Type) ? TaskCollections.Origin(value, body) : null,
    };

    private static bool IsArchive(ITypeSymbol? type) => type?.Name.HasPrefix("ZipArchive") == true && type.IsUnder(Known.Compression);

    private static bool IsChannel(ITypeSymbol? type) => IsArchive(type) || type.Extends(Role.DataChannel);
}

namespace AsyncAnalyzers.Libraries;

internal static partial class Catalog
{
    /// <summary>gRPC, Refit, RestEase and StreamJsonRpc.</summary>
    public static readonly Library RemoteCalls = Add(new()
    {
        [Role.OptionalOverload] = ["Grpc.Core.IAsyncStreamWriter.WriteAsync"],
        [Role.RemoteInterfaceNamespace] = ["Refit", "RestEase", "StreamJsonRpc", "ProtoBuf.Grpc"],
        [Role.ProxyFactory] = ["Attach", "CreateGrpcService"],
    });
}

namespace AsyncAnalyzers.Libraries;

internal static partial class Catalog
{
    /// <summary>Akka.NET, whose actors have their context only on their own scheduler.</summary>
    public static readonly Library Akka = Add(new()
    {
        [Role.ContextUser] = ["Akka.Actor.ActorBase"],
    });
}

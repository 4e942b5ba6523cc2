using Microsoft.AspNetCore.Components;

namespace Departures.Components;

/// <summary>A base for components whose work should stop when the user leaves them.</summary>
public abstract class CancellableComponent : ComponentBase, IDisposable
{
    private readonly CancellationTokenSource lifetime = new();

    protected CancellableComponent() => DisposalToken = lifetime.Token;

    /// <summary>Cancelled when the component is disposed.</summary>
    protected CancellationToken DisposalToken { get; }

    public void Dispose()
    {
        lifetime.Cancel();
        lifetime.Dispose();
        GC.SuppressFinalize(this);
    }
}

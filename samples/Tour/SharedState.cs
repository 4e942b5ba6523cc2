using System.Transactions;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Http;
using Microsoft.EntityFrameworkCore;

namespace Tour;

public sealed record Subscription(int Id, string Feed);

/// <summary>Keeps subscriptions, with state that an await or another thread breaks.</summary>
public sealed class Memberships(DbContext db, Func<Task> save, SemaphoreSlim gate)
{
    private readonly object guard = new();

    public async Task SaveAloneAsync(CancellationToken token)
    {
        try
        {
            await gate.WaitAsync(token).ConfigureAwait(false); // ASYNC701: a cancelled wait releases too
            await save().ConfigureAwait(false);
        }
        finally
        {
            gate.Release();
        }
    }

    public async Task SaveLockedAsync()
    {
        Monitor.Enter(guard);
        await save().ConfigureAwait(false); // ASYNC702: the exit comes on another thread, and throws
        Monitor.Exit(guard);
    }

    public async Task SaveWholeAsync()
    {
        using var scope = new TransactionScope(); // ASYNC703: the transaction stays on this thread
        await save().ConfigureAwait(false);
        scope.Complete();
    }

    public async Task<string> DescribeAsync(CancellationToken token)
    {
        var count = db.Set<Subscription>().CountAsync(token);
        var newest = await db.Set<Subscription>().MaxAsync(row => row.Id, token).ConfigureAwait(false); // ASYNC704: a second query at once
        return $"{await count.ConfigureAwait(false)} up to {newest}";
    }
}

/// <summary>Notes each request, when it may be over.</summary>
public sealed class VisitLog(RequestDelegate next, Action<string> note)
{
    public async Task InvokeAsync(HttpContext context)
    {
        _ = Task.Run(() => note(context.Request.Path), CancellationToken.None); // ASYNC705: the context may serve another request by then
        await next(context).ConfigureAwait(false);
    }
}

/// <summary>Shows how much of an episode is left.</summary>
public sealed class Countdown : ComponentBase
{
    public void Follow(System.Timers.Timer timer) => timer.Elapsed += (_, _) => StateHasChanged(); // ASYNC706: throws on the timer's thread
}

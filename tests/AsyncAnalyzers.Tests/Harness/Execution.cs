using System.Reflection;
using System.Runtime.Loader;

namespace AsyncAnalyzers.Tests.Harness;

/// <summary>Runs a solution's <c>Program.RunAsync</c>, which may take a token that never fires.</summary>
internal static class Execution
{
    public const string Hangs = "hangs";

    /// <summary>For a program that should end. Only a failing test waits this long.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    /// <summary>For one that is expected to hang, which a slow machine can only make more likely.</summary>
    private static readonly TimeSpan ShortPatience = TimeSpan.FromMilliseconds(400);

    /// <returns>What it gives, what it throws, or that it hangs.</returns>
    public static async Task<string> OfAsync(Analysis program, bool expectsHang = false)
    {
        using var image = new MemoryStream();
        var compilation = (await program.Solution.Projects.Single().GetCompilationAsync())!;
        Assert.True(compilation.WithOptions(compilation.Options.WithOutputKind(OutputKind.DynamicallyLinkedLibrary)).Emit(image).Success);
        image.Position = 0;

        var context = new AssemblyLoadContext(name: null, isCollectible: true);
        var run = context.LoadFromStream(image).GetType("Program")!.GetMethod("RunAsync")!;
        object[] arguments = [.. run.GetParameters().Select(_ => CancellationToken.None)];

        // On a thread of its own: off xunit's synchronization context, and never one that the pool resumes it on.
        var result = Task.Factory.StartNew(
            () => (Task<string>)run.Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null)!,
            CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default).Unwrap();
        if (await Task.WhenAny(result, Task.Delay(expectsHang ? ShortPatience : Patience)) != result) return Hangs;

        context.Unload();
        return result.IsCompletedSuccessfully ? await result : result.IsCanceled ? "cancelled" : $"throws {result.Exception!.InnerException!.GetType().Name}";
    }
}

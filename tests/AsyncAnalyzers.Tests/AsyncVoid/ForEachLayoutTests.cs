namespace AsyncAnalyzers.Tests.AsyncVoid;

/// <summary>The text of the loop that takes the place of <c>ForEach</c>.</summary>
public sealed class ForEachLayoutTests() : RuleTests("ASYNC202")
{
    internal override IEnumerable<Case> Cases =>
    [
        AsyncBody.FixesExactly("block that is indented too far", """
            numbers.ForEach(async n => // !
                        {
                            await store.PutAsync(n);
                        });
            """, """
            foreach (var n in numbers)
                    {
                        await store.PutAsync(n);
                    }
            """),
        AsyncBody.FixesExactly("block that is not indented enough", """
            numbers.ForEach(async n => // !
                {
                    await store.PutAsync(n);
                });
            """, """
            foreach (var n in numbers)
                    {
                        await store.PutAsync(n);
                    }
            """),
        Members.FixesExactly("expression body", "void Run() => numbers.ForEach(async n => await store.PutAsync(n));", """
            async Task Run()
                {
                    foreach (var n in numbers)
                    {
                        await store.PutAsync(n);
                    }
                }
            """),
        AsyncBody.Fixes("element that is discarded", "numbers.ForEach(async _ => await store.SaveAsync());", "foreach (var _ in numbers)"),
    ];
}

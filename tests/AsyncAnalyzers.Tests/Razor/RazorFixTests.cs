using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Host.Mef;

namespace AsyncAnalyzers.Tests.Razor;

public sealed class RazorFixTests
{
    private const string Component = "Page.razor";
    private const string View = "Page.cshtml";
    private const string Imports = "@using Microsoft.AspNetCore.Components.Web\n";

    private const string Service = """
        public static class Shop
        {
            public static Task<int> CountAsync(CancellationToken token = default) => Task.FromResult(1);
            public static Task<string[]> NamesAsync() => Task.FromResult(new[] { "a" });
            public static Task SaveAsync() => Task.CompletedTask;
        }
        """;

    public static TheoryData<string, string, string, string> Rewrites => new()
    {
        { "ASYNC301", View, "<p>@Shop.CountAsync().Result items</p>", "<p>@(await Shop.CountAsync()) items</p>" },
        { "ASYNC301", View, "<p>@Shop.NamesAsync().Result.Length.</p>", "<p>@((await Shop.NamesAsync()).Length).</p>" },
        { "ASYNC301", View, "<p>@(Shop.CountAsync().Result + 1)</p>", "<p>@(await Shop.CountAsync() + 1)</p>" },
        { "ASYNC301", View, "<p>@Math.Abs(Shop.CountAsync().Result)</p>", "<p>@Math.Abs(await Shop.CountAsync())</p>" },
        { "ASYNC301", View, "<a href=\"/n/@Shop.CountAsync().Result\" id=\"@Shop.NamesAsync().Result[0]\">é</a>", "<a href=\"/n/@(await Shop.CountAsync())\" id=\"@((await Shop.NamesAsync())[0])\">é</a>" },
        { "ASYNC301", View, "@{\r\n\tvar count = Shop.CountAsync().Result; // all\r\n}\r\n<p>@count</p>", "@{\r\n\tvar count = await Shop.CountAsync(); // all\r\n}\r\n<p>@count</p>" },
        { "ASYNC301", View, "@foreach (var name in Shop.NamesAsync().Result)\n{\n    <li>@name</li>\n}", "@foreach (var name in await Shop.NamesAsync())\n{\n    <li>@name</li>\n}" },
        { "ASYNC101", View, "@{ var token = Context.RequestAborted; }\n<p>@await Shop.CountAsync()</p>", "@{ var token = Context.RequestAborted; }\n<p>@await Shop.CountAsync(token)</p>" },
        { "ASYNC302", View, "<p>@Total()</p>\n@functions {\n    int Total() => Shop.CountAsync().Result;\n}", "<p>@(await Total())</p>\n@functions {\n    async Task<int> Total() => await Shop.CountAsync();\n}" },
        { "ASYNC501", Component, "<button @onclick=\"() => { Shop.SaveAsync(); }\">Go</button>", "<button @onclick=\"async () => { await Shop.SaveAsync(); }\">Go</button>" },
        { "ASYNC201", Component, "<button @onclick=\"Save\" />\n@code {\n    async void Save() => await Shop.SaveAsync();\n}", "<button @onclick=\"Save\" />\n@code {\n    async Task Save() => await Shop.SaveAsync();\n}" },
        { "ASYNC201", Component, "<button @onclick=\"@(() => Save(1))\" />\n@code {\n    async void Save(int id) => await Shop.SaveAsync();\n}", "<button @onclick=\"@(() => Save(1))\" />\n@code {\n    async Task Save(int id) => await Shop.SaveAsync();\n}" },
        { "ASYNC605", Component, "<input @bind=\"name\" @bind:after=\"Save\" @onblur=\"Save\" />\n@code {\n    string name = \"\";\n    Task Save() => Shop.SaveAsync();\n}", "<input @bind=\"name\" @bind:after=\"SaveAsync\" @onblur=\"SaveAsync\" />\n@code {\n    string name = \"\";\n    Task SaveAsync() => Shop.SaveAsync();\n}" },
        {
            "ASYNC203", View,
            "@page\r\n<p>Hi</p>\r\n@functions {\r\n    async void OnTick(object s, EventArgs e)\r\n    {\r\n        await Shop.SaveAsync();\r\n    }\r\n}",
            "@page\r\n@using System.Diagnostics\r\n<p>Hi</p>\r\n@functions {\r\n    async void OnTick(object s, EventArgs e)\r\n    {\r\n        try\r\n        {\r\n            await Shop.SaveAsync();\r\n        }\r\n"
            + "        catch (Exception ex)\r\n        {\r\n            Trace.TraceError(\"OnTick failed: {0}\", ex);\r\n        }\r\n    }\r\n}"
        },
    };

    public static TheoryData<string> Ids => [.. SampleFaults.ById.Keys.Where(id => SampleFaults.KindOf(id) != ProjectKind.Desktop && id != "ASYNC401")];

    [Theory]
    [MemberData(nameof(Rewrites))]
    public async Task An_edit_reaches_the_text_that_the_user_wrote(string id, string file, string before, string after)
    {
        var header = file == Component ? Imports : "";
        var analysis = await Analysis.OfValidAsync(Project(file, header + before).Input);

        var mended = await EveryFix.FixAllHoldsAsync(id, analysis);

        Assert.Equal(header + after, TextOf(mended.Sources, file));
        Assert.Empty(mended.Of(id));
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public async Task A_rule_mends_a_functions_block_as_it_mends_a_class(string id)
    {
        var fault = SampleFaults.ById[id];
        var inClass = SampleFaults.Around(id).In(ProjectKind.Web).Reports(id, $"{fault}\n    // !").Input.FixingAllGrades();
        var inRazor = Types.In(ProjectKind.Web).Silent(id, "")
            .WithFile(View, $"@functions {{\n    partial class Subject : global::Subject\n    {{\n    {fault}\n    }}\n}}").Input
            .Select(file => file.Name == Scaffold.SupportFile ? file.Text.Replace("    static ", "    protected static ", StringComparison.Ordinal) : file.Text)
            .FixingAllGrades();
        var before = await Analysis.OfValidAsync(inRazor);
        Assert.NotEmpty(before.Of(id));

        var mended = await EveryFix.FixAllHoldsAsync(id, before);

        var expected = await (await Analysis.OfValidAsync(inClass)).FixAllAsync(id);
        Assert.Empty(mended.Of(id));
        Assert.Contains(CodeOf(expected.Files[0].Text.Split("partial class Subject")[1]), CodeOf(TextOf(mended.Sources, View)), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_chain_that_starts_in_CSharp_awaits_in_each_framework_of_a_view()
    {
        var test = Project(View, "<p>@Stock.Total()</p>", "public static class Stock { public static int Total() => Shop.CountAsync().Result; }")
            .AlsoTargeting(ProjectKind.Web with { Name = "other" });

        var mended = await EveryFix.FixAllHoldsAsync("ASYNC302", await Analysis.OfValidAsync(test.Input));

        Assert.Equal("<p>@(await Stock.Total())</p>", TextOf(mended.Sources, View));
    }

    [Fact]
    public async Task The_markup_of_a_component_does_not_start_to_block_unseen()
    {
        var before = await Analysis.OfValidAsync(
            Project(Component, "<p>@Stock.Total()</p>", "public static class Stock { public static int Total() => Shop.CountAsync().Result; }").Input);

        Assert.Equal(before.Sources.Code, (await before.FixAllAsync("ASYNC302")).Code);
        Assert.Contains("check: ", (await Analysis.ActionsAsync(before.Of("ASYNC302")[0]))[0].Title, StringComparison.Ordinal);
    }

    [Fact]
    public async Task What_to_check_is_written_inside_an_expression_of_the_markup()
    {
        var before = await Analysis.OfValidAsync(Project(
            Component,
            Imports + "<button @onclick=\"() => { Pump.RunAsync(); }\" />",
            "public static class Pump { public static async Task RunAsync() { await Task.Delay(60000); } }").Input.FixingAllGrades());

        var mended = await EveryFix.FixAllHoldsAsync("ASYNC501", before);

        Assert.Matches(@"async \(\) => \{ /\* TODO ASYNC501: .*may be long \*/ await Pump.RunAsync\(\); \}", TextOf(mended.Sources, Component));
    }

    [Fact]
    public async Task An_edit_that_would_end_the_attribute_is_not_made()
    {
        var before = await Analysis.OfValidAsync(Project(
            Component,
            Imports + "<button @onclick='() => { Pump.RunAsync(); }' />",
            "public static class Pump { public static async Task RunAsync() { await Task.Delay(60000); } }").Input.FixingAllGrades());

        var after = await EveryFix.FixAllHoldsAsync("ASYNC501", before);

        Assert.EndsWith("' />", TextOf(after.Sources, Component), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("ASYNC302", "public static int Total() => Shop.CountAsync().Result;", "Total() =>")]
    [InlineData("ASYNC103", "public static Task<int> Total() => Shop.CountAsync();", "Total(CancellationToken cancellationToken = default) =>")]
    public async Task A_host_that_cannot_save_Razor_gets_only_changes_that_need_no_edit_there(string id, string member, string expected)
    {
        using var host = new CodeOnlyWorkspace();
        var before = await Analysis.OfValidAsync(
            Project(View, "@{ _ = Stock.Total(); }", $"public static class Stock {{ {member} }}").Input with { Host = host });

        var after = await EveryFix.FixAllHoldsAsync(id, before);

        Assert.Contains(expected, after.Sources.Code, StringComparison.Ordinal);
        Assert.DoesNotContain("async", after.Sources.Code, StringComparison.Ordinal);
        Assert.Equal("@{ _ = Stock.Total(); }", TextOf(after.Sources, View));
    }

    [Fact]
    public async Task In_a_host_that_may_drop_Razor_edits_only_Fix_All_makes_them()
    {
        using var host = new ToolWorkspace();
        var project = Project(View, "@{ _ = Stock.Total(); }", "public static class Stock { public static int Total() => Shop.CountAsync().Result; }");
        var before = await Analysis.OfValidAsync(project.Input with { Host = host });
        var wait = before.Of("ASYNC302").Single();

        var offered = await Analysis.ActionsAsync(wait);
        var all = await before.ApplyAsync(await before.FixAllActionAsync(wait, FixAllScope.Solution, null, CancellationToken.None));

        Assert.Empty(offered);
        Assert.Equal("@{ _ = await Stock.Total(); }", TextOf(all, View));
    }

    private static Case Project(string file, string razor, string code = "") =>
        WholeFile.In(ProjectKind.Web).Declaring(Service).Silent(file, code).WithFile(file, razor);

    private static string TextOf(Sources sources, string name) => sources.Files.Single(file => file.Name == name).Text;

    private static string CodeOf(string text) => string.Concat(text.Split('\n').Where(line => !line.TrimStart().StartsWith("//", StringComparison.Ordinal))
        .SelectMany(line => line).Where(character => !char.IsWhiteSpace(character)));

    private sealed class ToolWorkspace() : Workspace(MefHostServices.DefaultHost, WorkspaceKind.MSBuild)
    {
        public override bool CanApplyChange(ApplyChangesKind feature) => true;
    }

    private sealed class CodeOnlyWorkspace() : Workspace(MefHostServices.DefaultHost, "CodeOnly")
    {
        public override bool CanApplyChange(ApplyChangesKind feature) => feature == ApplyChangesKind.ChangeDocument;
    }
}

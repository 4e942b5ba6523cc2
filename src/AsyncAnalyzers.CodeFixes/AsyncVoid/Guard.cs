using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.AsyncVoid;

/// <summary>Wraps the body of an <c>async void</c> function in a catch-all that logs.</summary>
internal static class Guard
{
    public static bool Write(Plan plan, Function function) => function.Block is { } block && plan.Step(function.Node.Syntax, "guard", () =>
    {
        var syntax = function.Node.Syntax;
        var name = plan.FreeName("ex", syntax, syntax);
        var step = Layout.Step(syntax);
        var catchHeader = $"catch ({plan.TypeName(Known.Exception, block.Syntax, function.Body.Model, asType: true)} {name})";
        var log = LogCall(plan, function, name);
        var ownLines = Layout.BracesStartLines(block.Syntax);
        string[] above = ownLines ? ["try", "{"] : ["try {"];
        string[] below = ownLines ? ["}", catchHeader, "{", step + log, "}"] : [$"}} {catchHeader} {{", step + log, "}"];
        if (block.Syntax is not BlockSyntax { Statements: [var first, ..] } braces)
        {
            return plan.ToBlock(
                (block.Syntax as ArrowExpressionClauseSyntax)?.Expression ?? ((LambdaExpressionSyntax)syntax).ExpressionBody!, above,
                below);
        }

        if (!first.StartsLine() || !braces.CloseBraceToken.StartsLine())
        {
            plan.After(braces.OpenBraceToken, " try {", Layer.Block);
            plan.Before(braces.CloseBraceToken, $"}} {catchHeader} {{ {log} }} ", Layer.Block);
            return true;
        }

        // From brace to brace, so that comments and directives at either end move in with the code.
        var text = syntax.SyntaxTree.GetText();
        var extent = TextSpan.FromBounds(
            braces.OpenBraceToken.EndWithComments(), text.Lines[text.Lines.IndexOf(braces.CloseBraceToken.SpanStart) - 1].End);
        var line = first.LineUnder();
        plan.Add(syntax.SyntaxTree, new Edit(EditKind.Before, extent, line + string.Join(line, above), Layer.Block));
        plan.Add(syntax.SyntaxTree, new Edit(EditKind.Indent, extent, step, Layer.Block));
        plan.Add(syntax.SyntaxTree, new Edit(EditKind.After, extent, line + string.Join(line, below), Layer.Block));
        return true;
    });

    private static string LogCall(Plan plan, Function function, string exception)
    {
        var block = function.Block!;
        var subject = function.IsLambda ? "A handler" : function.Symbol!.SimpleName();
        if (LoggerFor(function) is { } logger && plan.ImportExtension(Catalog.LoggerExtensions, block))
        {
            var access = Nullness.IsDoubted(logger, function.Body) ? "?." : ".";
            return $"{logger.Spelling()}{access}LogError({exception}, \"{subject} failed\");";
        }

        return $"{plan.TypeName(Known.Trace, block)}.TraceError(\"{subject} failed: {{0}}\", {exception});";
    }

    private static ISymbol? LoggerFor(Function function)
    {
        var block = function.Block!.Syntax;
        var isStatic = block.FirstAncestorOrSelf<ConstructorInitializerSyntax>() is not null
            || function.SelfAndOuter().Any(outer => outer.Symbol?.IsStatic != false && !outer.IsTopLevel);
        return function.Project.Type(Catalog.Logger) is null ? null : function.Body.Model.LookupSymbols(block.SpanStart + 1)
            .Where(symbol => symbol.ValueType().Inherits(Catalog.Logger) && symbol switch
            {
                ILocalSymbol => function.Body.Variables.InitialValueOf(symbol)?.Syntax.Span.End < block.SpanStart
                    && !function.Symbol!.IsStatic,
                IParameterSymbol parameter => parameter.IsPrimary() ? !isStatic && parameter.CanBeKept() : !function.Symbol!.IsStatic,
                _ => symbol.IsStatic
                    || (!isStatic && function.Body.Owner!.ContainingType.MemberSources().Contains(symbol.ContainingType, Symbols.Comparer)),
            })
            .OrderBy(symbol => symbol is IParameterSymbol or ILocalSymbol).FirstOrDefault();
    }
}

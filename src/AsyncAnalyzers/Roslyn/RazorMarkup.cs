namespace AsyncAnalyzers.Roslyn;

/// <summary>What the text of Razor's output shows. A component's markup is one method, which takes long to bind.</summary>
internal static class RazorMarkup
{
    public static bool Contains(SyntaxNode node) => RazorFiles.IsRazor(node.SyntaxTree)
        && node.FirstAncestorOrSelf<MethodDeclarationSyntax>()?.Identifier.ValueText == "BuildRenderTree";

    /// <summary>Whether the method group is given to an <c>EventCallback</c>, which takes a void method and a task's alike.</summary>
    public static bool IsCallback(SyntaxNode group) =>
        group.Parent is ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax factory } }
        && factory.Name.Identifier.ValueText == "Create" && factory.Expression.GetLastToken().ValueText == "Factory" && Contains(group);

    /// <summary>Whether the call is one of the many by which a page writes its text.</summary>
    public static bool IsOutput(IInvocationOperation call) =>
        call.Type?.SpecialType == SpecialType.System_Void && call.Syntax is InvocationExpressionSyntax { Expression: var callee }
        && ((callee as MemberAccessExpressionSyntax)?.Expression ?? callee) is IdentifierNameSyntax { Identifier.ValueText: var name }
        && (name.HasPrefix("__")
            || name is "Write" or "WriteLiteral" or "WriteAttributeValue" or "BeginWriteAttribute" or "EndWriteAttribute")
        && !call.TargetMethod.IsInSource();
}

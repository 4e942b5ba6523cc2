using System.Runtime.CompilerServices;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Hosting;

/// <summary>
/// Partial methods that a generator declares and a person implements. The compiler takes the body for generated code, because of the
/// attribute on the declaration.
/// </summary>
internal sealed class GeneratedHooks
{
    private static readonly ConditionalWeakTable<SyntaxTree, List<MethodDeclarationSyntax>> BodiesByTree = new();

    private GeneratedHooks(ProjectFacts project) => Exist = project.Compilation.SyntaxTrees.Any(tree =>
        BodiesByTree.GetValue(tree, PartialBodiesIn) is [_, ..] bodies && !GeneratedCode.IsGenerated(tree, project)
        && bodies.Exists(body => project.ModelOf(tree).GetDeclaredSymbol(body) is { } method && method.HasAttribute(Known.GeneratedCode)
            && Is(method, tree, project)));

    public bool Exist { get; }

    public static GeneratedHooks Of(ProjectFacts project) => project.Part(static owner => new GeneratedHooks(owner));

    /// <summary>Whether the member is a partial method whose body, in this file, a person wrote.</summary>
    public static bool Is(ISymbol member, SyntaxTree tree, ProjectFacts project) =>
        member is IMethodSymbol { PartialDefinitionPart: not null } or IMethodSymbol { PartialImplementationPart: not null }
        && !GeneratedCode.IsGenerated(tree, project) && !GeneratedCode.HasGeneratedAttribute(member.ContainingType);

    private static List<MethodDeclarationSyntax> PartialBodiesIn(SyntaxTree tree)
    {
        var bodies = new List<MethodDeclarationSyntax>();
        Collect(tree.GetCompilationUnitRoot().Members);
        return bodies;

        void Collect(SyntaxList<MemberDeclarationSyntax> members)
        {
            foreach (var member in members)
            {
                if (member is BaseNamespaceDeclarationSyntax space) Collect(space.Members);
                else if (!member.Modifiers.Any(SyntaxKind.PartialKeyword)) continue;
                else if (member is TypeDeclarationSyntax type) Collect(type.Members);
                else if (member is MethodDeclarationSyntax method && (method.Body is not null || method.ExpressionBody is not null))
                {
                    bodies.Add(method);
                }
            }
        }
    }
}

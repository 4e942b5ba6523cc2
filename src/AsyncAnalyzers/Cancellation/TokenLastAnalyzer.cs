using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Hosting;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Cancellation;

/// <summary>ASYNC110: a token parameter stands before one that should precede it.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class TokenLastAnalyzer() : AsyncRule(Rules.TokenLast)
{
    internal override Finding? Check(IMethodSymbol method, ProjectFacts project)
    {
        if (method is not { MethodKind: MethodKind.Ordinary, IsOverride: false, IsImplicitlyDeclared: false, PartialDefinitionPart: null }
            || !method.TakesToken() || MisplacedTokenOf(method) is not { } token)
        {
            return null;
        }

        return MethodFamily.SelfAndBases(method).Count() > 1 || method.IsImposed(project) || Conventions.FixesReturnType(method)
            || project.Uses.IsDelegate(method) ? null : new Finding(token.Locations[0], token.Name, method.Name);
    }

    internal static IParameterSymbol? MisplacedTokenOf(IMethodSymbol method) =>
        method.Parameters.Where(parameter => parameter.Type.WithoutNullable().IsToken()).ToList() is [var token]
        && token.IsTokenParameter() && !(method.IsExtensionMethod && token.Ordinal == 0)
        && !method.Parameters.Skip(token.Ordinal + 1).All(MayFollowToken) ? token : null;

    private static bool MayFollowToken(IParameterSymbol parameter) =>
        parameter.IsOptional || parameter.IsParams || parameter.RefKind == RefKind.Out || parameter.Type.Inherits(Known.Progress);
}

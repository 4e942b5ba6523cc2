using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Facts.Shapes;

/// <summary>Tokens and their sources.</summary>
internal static class TokenTypes
{
    public static bool IsToken([NotNullWhen(true)] this ITypeSymbol? type) => type.Is(Known.Token);

    public static bool IsTokenSource([NotNullWhen(true)] this ITypeSymbol? type) => type.Is(Known.TokenSource);

    public static bool IsTokenParameter(this IParameterSymbol parameter) =>
        parameter.Type.WithoutNullable().IsToken() && parameter.RefKind is RefKind.None or RefKind.In;

    public static bool TakesToken(this IMethodSymbol method) => method.Parameters.Any(static parameter => parameter.IsTokenParameter());

    /// <summary>For <c>source.Token</c> the source, which stands for the same signal.</summary>
    public static IOperation WithoutTokenProperty(this IOperation token) =>
        token.Source() is IPropertyReferenceOperation { Property.Name: "Token", Instance: { } source } && source.Type.IsTokenSource()
            ? source.Source()
            : token.Source();

    public static bool IsLinking([NotNullWhen(true)] this IOperation? value) => value.Calls(Known.TokenSource, "CreateLinkedTokenSource");

    public static bool IsEmptyToken(this IOperation token) =>
        token.Bare() is IDefaultValueOperation or IObjectCreationOperation { Arguments.IsEmpty: true }
        || token.Bare().Variable()?.IsMember(Known.Token, "None") == true;
}

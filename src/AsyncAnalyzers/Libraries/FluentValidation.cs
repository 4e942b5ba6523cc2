namespace AsyncAnalyzers.Libraries;

internal static partial class Catalog
{
    /// <summary>FluentValidation, whose rules are mostly synchronous.</summary>
    public static readonly Library FluentValidation = Add(new()
    {
        [MethodTrait.FalseTwin] = Methods("FluentValidation", "Validate", "ValidateAndThrow", "TestValidate"),
    });
}

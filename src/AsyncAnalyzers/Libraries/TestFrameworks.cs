namespace AsyncAnalyzers.Libraries;

internal static partial class Catalog
{
    /// <summary>xunit, NUnit, MSTest, TUnit and BenchmarkDotNet.</summary>
    public static readonly Library TestFrameworks = Add(new()
    {
        [Role.TestAssembly] =
        [
            "xunit.core", "xunit.v3.core", "xunit.v3.core.aot", "nunit.framework", "Microsoft.VisualStudio.TestPlatform.TestFramework",
            "Microsoft.VisualStudio.QualityTools.UnitTestFramework", "MSTest.TestFramework", "TUnit.Core",
        ],
        [Role.TestNamespace] = ["Xunit", "NUnit", "Microsoft.VisualStudio.TestTools", "TUnit", "BenchmarkDotNet"],
        [MethodTrait.FalseTwin] = Methods("Xunit", "Throws", "ThrowsAny", "Exception", "All", "Collection", "Raises", "Multiple"),
    });
}

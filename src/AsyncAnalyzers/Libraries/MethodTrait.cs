namespace AsyncAnalyzers.Libraries;

/// <summary>What a library makes of a method, where no list of names can say it.</summary>
internal enum MethodTrait
{
    /// <summary>It is found by name, and another return type would not do.</summary>
    FixesReturnType,

    /// <summary>It is found by name, and nothing would supply another parameter.</summary>
    FixesParameters,

    /// <summary>Its name is a route, or is otherwise read from outside the code.</summary>
    FixesName,

    /// <summary>It looks like an event handler, but the framework would await its task.</summary>
    AwaitedHandler,

    /// <summary>Its class decides which requests reach it.</summary>
    RoutedByItsType,

    /// <summary>It is routed by its class, and answers POST, PUT, PATCH or DELETE.</summary>
    AnswersWrite,

    /// <summary>Its asynchronous namesake gains nothing or means something else.</summary>
    FalseTwin,
}

namespace AsyncAnalyzers.Libraries;

/// <summary>What a library makes of a call, a lambda or a method group.</summary>
internal enum CodeTrait
{
    /// <summary>A route's handler, whose parameters are bound by their types, so that a token can be added.</summary>
    RouteHandler,

    /// <summary>A route's handler that means the same if it returns a task.</summary>
    RouteHandlerThatMayAwait,

    /// <summary>A route's handler for POST, PUT, PATCH or DELETE.</summary>
    WritingRoute,

    /// <summary>A delegate that becomes a callback which takes a task-returning method as readily as a void one.</summary>
    CallbackOfEitherKind,

    /// <summary>A call that a mocking library sets up or checks, or a part of one.</summary>
    SubstituteSetUp,

    /// <summary>A call that has no I/O, whatever its twin suggests.</summary>
    WorksInMemory,
}

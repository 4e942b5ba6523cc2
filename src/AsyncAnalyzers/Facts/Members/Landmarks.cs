using AsyncAnalyzers.Facts.Shapes;

namespace AsyncAnalyzers.Facts.Members;

/// <summary>The sorts of operation that rules start from. One operation may be of several.</summary>
[Flags]
internal enum Landmarks
{
    None = 0,
    Call = 1 << 0,

    /// <summary>A call, or a read of a property that blocks, in a function that is async or returns a task.</summary>
    CallInAsyncCode = 1 << 1,

    /// <summary>A call whose result is no built-in type, and so may be a task or another awaitable.</summary>
    CallForObject = 1 << 2,
    Creation = 1 << 3,

    /// <summary>Any expression whose value is a task, configured or not.</summary>
    Task = 1 << 4,

    /// <summary>What <see cref="BlockingWait.Match"/> accepts.</summary>
    Wait = 1 << 5,

    /// <summary><c>await</c>, <c>await foreach</c> or <c>await using</c>.</summary>
    Await = 1 << 6,

    /// <summary>The body of a method, a lambda or a local function that is async or returns a task.</summary>
    AsyncFunction = 1 << 7,
    Delegate = 1 << 8,

    /// <summary><c>for</c>, <c>while</c> or <c>do</c>.</summary>
    Loop = 1 << 9,
    Using = 1 << 10,
    Catch = 1 << 11,

    /// <summary>A call of <c>ConfigureAwait</c>, on a task, a sequence or a resource.</summary>
    Configuration = 1 << 12,

    /// <summary>Any expression whose value is a token, and a lambda or local function that takes one.</summary>
    Token = 1 << 13,

    /// <summary>Any expression whose value is a token source.</summary>
    TokenSource = 1 << 14,

    /// <summary>A constructor's call of another.</summary>
    BaseCall = 1 << 15,

    /// <summary>A call of a token's <c>Register</c> or <c>UnsafeRegister</c>.</summary>
    Registration = 1 << 16,

    /// <summary>A call of <c>Task.WhenAny</c>.</summary>
    Race = 1 << 17,

    /// <summary>A wait for a <c>SemaphoreSlim</c>.</summary>
    SemaphoreWait = 1 << 18,

    /// <summary>The taking, in asynchronous code, of a lock that belongs to its thread.</summary>
    ThreadLock = 1 << 19,

    /// <summary>A call of <c>Select</c> or <c>SelectMany</c>, or a query's clause that stands for one.</summary>
    Projection = 1 << 20,

    /// <summary>Every member is one, for a rule that finds its own places in it.</summary>
    Member = 1 << 21,
    ForEach = 1 << 22,
    Try = 1 << 23,
}

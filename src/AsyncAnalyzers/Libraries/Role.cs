namespace AsyncAnalyzers.Libraries;

/// <summary>What a name from a library means to us. Types and members are given by full name unless it says otherwise.</summary>
internal enum Role
{
    /// <summary>The name of an assembly that makes a project a test project.</summary>
    TestAssembly,

    /// <summary>A namespace whose attributes mark tests.</summary>
    TestNamespace,

    /// <summary>A mocking library whose set-ups look like ordinary calls.</summary>
    SubstituteNamespace,

    /// <summary>Where this namespace and a <see cref="RequestContext"/> exist, the project serves requests.</summary>
    WebNamespace,

    /// <summary>The object that stands for a request, and holds its token.</summary>
    RequestContext,

    /// <summary>The bare name of that token's property.</summary>
    RequestToken,

    /// <summary>A base class whose methods answer the request of the context that it holds.</summary>
    RequestHandler,

    /// <summary>How the names of the methods that map a route begin.</summary>
    RoutePrefix,

    /// <summary>The bare name of a generic type whose last argument's methods are sent over the wire by name.</summary>
    RemoteClientHolder,

    /// <summary>A type whose token tells of something other than the work at hand.</summary>
    ForeignTokenHolder,

    /// <summary>Where a compilation has none of these, no code in it can use a thread-bound object.</summary>
    UiNamespace,

    /// <summary>An object that only its UI thread may use.</summary>
    ThreadBound,

    /// <summary>A thread-bound object that may have been frozen, and is then free of its thread.</summary>
    Freezable,

    /// <summary>The bare name of a member of a thread-bound object that any thread may use.</summary>
    FreeThreadedMember,

    /// <summary>A type that hands delegates to a UI thread.</summary>
    Dispatcher,

    /// <summary>The bare name of a dispatcher's method that does not wait for the delegate.</summary>
    Post,

    /// <summary>What a post gives in the place of a task.</summary>
    PostedOperation,

    /// <summary>The bare name of a member that is true on the UI thread.</summary>
    OnThreadTest,

    /// <summary>The bare name of a member that is false on the UI thread.</summary>
    OffThreadTest,

    /// <summary>The bare name of a member by which a method shows that it finds the UI thread itself.</summary>
    ThreadGuard,

    /// <summary>The bare name of a method after whose <c>await</c> the code is on the UI thread.</summary>
    SwitchToUiThread,

    /// <summary>The bare name of an event after which the process or the window is gone; its argument type is named alike.</summary>
    ShutdownEvent,

    /// <summary>A framework whose components run on a renderer's context.</summary>
    ComponentNamespace,

    /// <summary>The base class of those components.</summary>
    Component,

    /// <summary>A component's method that fails off the renderer's context.</summary>
    RenderRequest,

    /// <summary>A type whose code should come back to its context, though it touches no thread-bound object itself.</summary>
    ContextUser,

    /// <summary>Where a compilation has none of these, no code in it is bound to a scheduler.</summary>
    SchedulerNamespace,

    /// <summary>A type whose code runs on a scheduler that it must never leave.</summary>
    Scheduled,

    /// <summary>An attribute that puts a type's code on such a scheduler.</summary>
    WorkflowAttribute,

    /// <summary>A parameter type that puts a function on such a scheduler.</summary>
    OrchestrationContext,

    /// <summary>A method whose overload waits for a lambda that is made async, and gives the same type.</summary>
    AsyncOverloadHost,

    /// <summary>An attribute under which a runtime calls a method and expects its signature as it stands.</summary>
    SignatureAttribute,

    /// <summary>A namespace of such attributes.</summary>
    SignatureNamespace,

    /// <summary>A namespace whose attributes mark a method that is called by name, with the parameters that it has.</summary>
    RemoteCallNamespace,

    /// <summary>A lock that only the thread which took it can release.</summary>
    ThreadBoundLock,

    /// <summary>The root of a query that a database runs.</summary>
    EntitySet,

    /// <summary>The class of asynchronous operators for such queries, which throw on any other.</summary>
    EntityOperators,

    /// <summary>A type that lives in memory, so that its asynchronous members gain nothing.</summary>
    InMemory,

    /// <summary>A namespace of collections and caches, whose methods only look things up.</summary>
    InMemoryNamespace,

    /// <summary>A reader or writer whose only I/O is on what it was made over.</summary>
    DataChannel,

    /// <summary>Serializers, codecs and hashes, whose only I/O is on the stream that they are given.</summary>
    StreamFormatNamespace,

    /// <summary>A type whose asynchronous members throw unless the object was set up for them.</summary>
    OptInAsync,

    /// <summary>A driver whose asynchronous methods run synchronously.</summary>
    SynchronousNamespace,

    /// <summary>A type whose asynchronous disposal has no I/O to wait for.</summary>
    InstantDisposal,

    /// <summary>A type whose methods turn the objects that they are given into text or a response.</summary>
    ValueSink,

    /// <summary>A <see cref="Scheduled"/> type that may await any task, as it comes back to its scheduler.</summary>
    Actor,

    /// <summary>A member that ends only when other code acts: a signal, a queue, a host's run.</summary>
    SignalWait,

    /// <summary>A type whose <c>Set…</c>, <c>Release</c> or <c>Complete…</c> lets a waiter go on.</summary>
    SignalSource,

    /// <summary>A semaphore, which is a lock or a signal by how it is used.</summary>
    Semaphore,

    /// <summary>A type whose commands complete only when it is executed.</summary>
    CommandQueue,

    /// <summary>A property that tells which thread this is.</summary>
    ThreadIdentity,

    /// <summary>A property that is kept in the execution context.</summary>
    AmbientState,

    /// <summary>A method or type that opens a scope in the execution context.</summary>
    AmbientScope,

    /// <summary>A member, or all those of a type, that works only on its caller's context.</summary>
    ContextBound,

    /// <summary>A bare name whose mention shows that a solution has a context or a scheduler of its own.</summary>
    OwnContextSign,

    /// <summary>How the name of an event ends whose raiser needs nothing of its handlers.</summary>
    Notification,

    /// <summary>A namespace whose methods are done with their callback, and their token, when they end.</summary>
    CallbackRunner,

    /// <summary>A delegate that runs the rest of a request.</summary>
    Pipeline,

    /// <summary>The reply to a request, which is of no use once the client has gone.</summary>
    Response,

    /// <summary>A type that only writes logs.</summary>
    Log,

    /// <summary>A namespace whose calls have a default time-out only without a token.</summary>
    TimedUnlessGivenToken,

    /// <summary>A type with time-outs that bind only its blocking calls.</summary>
    TimedWhileBlocking,

    /// <summary>The bare name of such a time-out.</summary>
    BlockingTimeout,

    /// <summary>A method whose overload with a token throws unless the implementer has written it.</summary>
    OptionalOverload,

    /// <summary>A class whose asynchronous members call the blocking ones unless they are overridden.</summary>
    ForwardsToBlocking,

    /// <summary>A mocking library, whose expression trees are compiled with the code that they name.</summary>
    MockNamespace,

    /// <summary>A namespace whose attributes make an interface the contract with a remote party.</summary>
    RemoteInterfaceNamespace,

    /// <summary>The bare name of a generic method that makes a remote party of an interface.</summary>
    ProxyFactory,

    /// <summary>A buffer between a writer and a reader, which holds each up until the other acts.</summary>
    Conduit,

    /// <summary>A namespace of asynchronous events and queues, whose tasks end only when other code acts.</summary>
    SignalNamespace,

    /// <summary>The content of an HTTP response.</summary>
    ResponseBody,

    /// <summary>The bare name of the option that leaves a response's body unread.</summary>
    StreamedResponse,

    /// <summary>A type whose asynchronous twins .NET Framework and .NET Standard 2.0 lack.</summary>
    NewerTwinHolder,

    /// <summary>A property that may read from a device.</summary>
    BlockingProperty,

    /// <summary>A method that makes a scope which should be disposed asynchronously.</summary>
    ScopeFactory,

    /// <summary>The class whose extension makes such a scope in its place.</summary>
    AsyncScopeFactory,

    /// <summary>A resource that only its own thread may dispose, and so must not be held across an <c>await</c>.</summary>
    ThreadScope,

    /// <summary>A resource that measures the work which is done while it is open.</summary>
    Span,

    /// <summary>A class of operators over asynchronous sequences.</summary>
    AsyncQueryOperators,

    /// <summary>A library of UI commands that has a kind which takes a task.</summary>
    AsyncCommandNamespace,

    /// <summary>A call into a browser that gives nothing back.</summary>
    ScriptNotice,

    /// <summary>A blocking method whose twin waits for so little that the change is hardly worth making.</summary>
    PartialSaving,

    /// <summary>A method that takes a token for the rare times when it has to wait.</summary>
    BriefWait,

    /// <summary>A type whose methods take no token in .NET Framework and .NET Standard 2.0.</summary>
    NewerTokenHolder,

    /// <summary>A callback that a component raises when one of its properties changes.</summary>
    ChangeCallback,

    /// <summary>The unit of work behind such queries, which does one thing at a time.</summary>
    EntityContext,

    /// <summary>The namespace of its operations.</summary>
    EntityNamespace,

    /// <summary>The bare name of such an operation that gives a task and does not go to the database.</summary>
    InstantEntityCall,

    /// <summary>The bare name of a blocking method that does go there.</summary>
    BlockingEntityCall,

    /// <summary>An object that is recycled or disposed when its request ends.</summary>
    RequestPart,

    /// <summary>The bare name of a <see cref="RequestHandler"/>'s property that reads the request's context.</summary>
    RequestShortcut,

    /// <summary>A type whose <c>ExecuteAsync</c> is called once, and runs for as long as the host does.</summary>
    HostedService,

    /// <summary>A constructor's type, a method or an event whose callback a timer runs on the thread pool.</summary>
    PoolTimer,

    /// <summary>The bare name of the property that has such a timer call back on a UI thread.</summary>
    TimerMarshaller,

    /// <summary>A host on which the thread pool and the UI share one thread.</summary>
    SingleThreadNamespace,

    /// <summary>A UI framework whose properties can mostly be read from any thread.</summary>
    LenientUi,
}

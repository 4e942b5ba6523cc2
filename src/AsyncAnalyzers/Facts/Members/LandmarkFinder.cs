using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Facts.Members;

/// <summary>
/// The walk behind an <see cref="Outline"/>. It sees every operation of a project, so the commonest kinds name their children,
/// which is quicker than enumerating them.
/// </summary>
internal sealed class LandmarkFinder : OperationWalker
{
    private const int MostDepth = 64;

    [ThreadStatic]
    private static LandmarkFinder? spare;

    private readonly List<Landmark> found = [];
    private readonly Stack<(IOperation Operation, bool IsInAsyncCode)> postponed = new();
    private bool isInAsyncCode;
    private bool isInRazor;
    private int depth;

    public static Landmark[] Find(IOperation root, ISymbol? member)
    {
        var finder = spare ?? new LandmarkFinder();
        spare = null;
        var landmarks = finder.Walk(root, Function.IsAsynchronous(member as IMethodSymbol));
        spare = finder;
        return landmarks;
    }

    /// <summary>What lies too deep waits for a walk of its own, so that no expression can overflow the stack.</summary>
    public override void Visit(IOperation? operation)
    {
        if (operation is null) return;
        if (++depth > MostDepth) postponed.Push((operation, isInAsyncCode));
        else operation.Accept(this);
        depth--;
    }

    public override void DefaultVisit(IOperation operation) => NoteAndEnter(operation, ByType(operation));

    public override void VisitInvocation(IInvocationOperation operation)
    {
        if (isInRazor && RazorMarkup.IsOutput(operation))
        {
            VisitArguments(operation.Arguments);
            return;
        }

        var result = operation.Type is { SpecialType: SpecialType.None }
            ? Landmarks.CallForObject | ByType(operation) | If(operation.IsConfigureAwait(), Landmarks.Configuration)
            : If(operation.Syntax is not InvocationExpressionSyntax
                && operation.TargetMethod.MethodKind == MethodKind.Constructor, Landmarks.BaseCall);
        Note(operation, Landmarks.Call | result | If(isInAsyncCode, Landmarks.CallInAsyncCode) | ByName(operation));
        Visit(operation.Instance);
        VisitArguments(operation.Arguments);
    }

    public override void VisitObjectCreation(IObjectCreationOperation operation)
    {
        Note(operation,
            Landmarks.Creation | ByType(operation) | If(isInAsyncCode && ThreadLocks.IsTakenBy(operation), Landmarks.ThreadLock));
        VisitArguments(operation.Arguments);
        Visit(operation.Initializer);
    }

    public override void VisitPropertyReference(IPropertyReferenceOperation operation)
    {
        var blocks = isInAsyncCode && operation.Type?.SpecialType == SpecialType.System_Boolean
            && operation.Property.Is(Role.BlockingProperty);
        Note(operation, ByType(operation) | IfWait(BlockingWait.Match(operation)) | If(blocks, Landmarks.CallInAsyncCode));
        Visit(operation.Instance);
        VisitArguments(operation.Arguments);
    }

    public override void VisitFieldReference(IFieldReferenceOperation operation)
    {
        Note(operation, ByType(operation));
        Visit(operation.Instance);
    }

    public override void VisitLocalReference(ILocalReferenceOperation operation) => Note(operation, ByType(operation));

    public override void VisitParameterReference(IParameterReferenceOperation operation) => Note(operation, ByType(operation));

    public override void VisitConversion(IConversionOperation operation)
    {
        Note(operation, ByType(operation));
        Visit(operation.Operand);
    }

    public override void VisitAwait(IAwaitOperation operation) => NoteAndEnter(operation, Landmarks.Await | ByType(operation));

    public override void VisitForEachLoop(IForEachLoopOperation operation) => NoteAndEnter(operation, IfAwaits(operation));

    public override void VisitForLoop(IForLoopOperation operation) => NoteAndEnter(operation, Landmarks.Loop);

    public override void VisitWhileLoop(IWhileLoopOperation operation) => NoteAndEnter(operation, Landmarks.Loop);

    public override void VisitUsing(IUsingOperation operation) => NoteAndEnter(operation, Landmarks.Using | IfAwaits(operation));

    public override void VisitUsingDeclaration(IUsingDeclarationOperation operation) =>
        NoteAndEnter(operation, Landmarks.Using | IfAwaits(operation));

    public override void VisitCatchClause(ICatchClauseOperation operation) => NoteAndEnter(operation, Landmarks.Catch);

    public override void VisitDelegateCreation(IDelegateCreationOperation operation) => NoteAndEnter(operation, Landmarks.Delegate);

    public override void VisitMethodBodyOperation(IMethodBodyOperation operation) =>
        NoteAndEnter(operation, If(isInAsyncCode, Landmarks.AsyncFunction));

    public override void VisitAnonymousFunction(IAnonymousFunctionOperation operation) => VisitFunction(operation, operation.Symbol);

    public override void VisitLocalFunction(ILocalFunctionOperation operation) => VisitFunction(operation, operation.Symbol);

    public override void VisitBlock(IBlockOperation operation)
    {
        foreach (var statement in operation.Operations) Visit(statement);
    }

    public override void VisitExpressionStatement(IExpressionStatementOperation operation) => Visit(operation.Operation);

    public override void VisitReturn(IReturnOperation operation) => Visit(operation.ReturnedValue);

    public override void VisitLiteral(ILiteralOperation operation) { }

    public override void VisitInstanceReference(IInstanceReferenceOperation operation) { }

    public override void VisitNameOf(INameOfOperation operation) { }

    private static Landmarks If(bool holds, Landmarks sort) => holds ? sort : Landmarks.None;

    private static Landmarks ByType(IOperation value) => value.Type?.Name switch
    {
        null => Landmarks.None,
        nameof(CancellationToken) => If(value.Type.IsToken(), Landmarks.Token),
        nameof(CancellationTokenSource) => If(value.Type.IsTokenSource(), Landmarks.TokenSource),
        var name => If(TaskTypes.IsNameOfAwaitable(name) && value.Type.IsAwaitableTask(), Landmarks.Task),
    };

    private static Landmarks IfWait(BlockingWait? wait) => If(wait is not null, Landmarks.Wait);

    private static Landmarks IfAwaits(IOperation statement) => If(statement.Awaits(), Landmarks.Await);

    private Landmark[] Walk(IOperation root, bool isAsyncMember)
    {
        isInRazor = RazorFiles.IsRazor(root.Syntax.SyntaxTree);
        postponed.Push((root, isAsyncMember));
        while (postponed.Count > 0)
        {
            (var next, isInAsyncCode) = postponed.Pop();
            Visit(next);
        }

        Landmark[] landmarks = [.. found];
        found.Clear();
        return landmarks;
    }

    private void VisitArguments(ImmutableArray<IArgumentOperation> arguments)
    {
        foreach (var argument in arguments)
        {
            if (argument.ArgumentKind != ArgumentKind.DefaultValue) Visit(argument.Value);
        }
    }

    private void VisitFunction(IOperation function, IMethodSymbol symbol)
    {
        (var outside, isInAsyncCode) = (isInAsyncCode, Function.IsAsynchronous(symbol));
        NoteAndEnter(function, If(isInAsyncCode, Landmarks.AsyncFunction) | If(symbol.TakesToken(), Landmarks.Token));
        isInAsyncCode = outside;
    }

    private void Note(IOperation operation, Landmarks sorts)
    {
        if (sorts != Landmarks.None) found.Add(new Landmark(operation, sorts));
    }

    private void NoteAndEnter(IOperation operation, Landmarks sorts)
    {
        Note(operation, sorts);
        foreach (var child in operation.ChildOperations) Visit(child);
    }

    private Landmarks ByName(IInvocationOperation call) => call.TargetMethod.Name switch
    {
        "Register" or "UnsafeRegister" => If(call.TargetMethod.ContainingType.IsToken(), Landmarks.Registration),
        "WhenAny" => If(call.TargetMethod.ContainingType.IsTask(), Landmarks.Race),
        "Select" or "SelectMany" => Landmarks.Projection,
        "Wait" or "WaitAsync" when call.TargetMethod.ContainingType.Is(Known.Semaphore) => Landmarks.SemaphoreWait,
        "Wait" or "WaitAll" or "WaitAny" or "GetResult" => IfWait(BlockingWait.Match(call)),
        _ => If(isInAsyncCode && ThreadLocks.IsTakenBy(call), Landmarks.ThreadLock),
    };
}

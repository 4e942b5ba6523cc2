using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Facts.Members;

/// <summary>
/// The walk behind an <see cref="Outline"/>. It sees every operation of a project, so the commonest kinds name their children, which is
/// quicker than enumerating them. It is no <c>OperationVisitor</c>, as that has two methods for each kind to be JIT-compiled.
/// </summary>
internal sealed class LandmarkFinder
{
    private const int MostDepth = 64;

    [ThreadStatic]
    private static LandmarkFinder? spare;

    private readonly Stack<IOperation> postponed = new();
    private Landmark[] found = new Landmark[256];
    private int count;
    private bool isInAsyncCode;
    private bool isInRazor;
    private int depth;

    public static Landmark[] Find(IOperation root, ISymbol? member)
    {
        var finder = spare ?? new LandmarkFinder();
        spare = null;
        var landmarks = finder.Walk(root, member);
        spare = finder;
        return landmarks;
    }

    private static Landmarks If(bool holds, Landmarks sort) => holds ? sort : Landmarks.None;

    private static Landmarks ByType(ITypeSymbol? type) => type?.Name switch
    {
        null => Landmarks.None,
        nameof(CancellationToken) => If(type.IsToken(), Landmarks.Token),
        nameof(CancellationTokenSource) => If(type.IsTokenSource(), Landmarks.TokenSource),
        var name => If(TaskTypes.IsNameOfAwaitable(name) && type.IsAwaitableTask(), Landmarks.Task),
    };

    private static Landmarks IfWait(BlockingWait? wait) => If(wait is not null, Landmarks.Wait);

    private static Landmarks IfAwaits(IOperation statement) => If(statement.Awaits(), Landmarks.Await);

    private Landmark[] Walk(IOperation root, ISymbol? member)
    {
        isInRazor = RazorFiles.IsRazor(root.Syntax.SyntaxTree);
        postponed.Push(root);
        while (postponed.Count > 0)
        {
            var next = postponed.Pop();
            isInAsyncCode = Function.IsAsynchronous(next == root ? member as IMethodSymbol : Function.SymbolAround(next, member));
            Visit(next);
        }

        var landmarks = new Landmark[count];
        Array.Copy(found, landmarks, count);
        Array.Clear(found, 0, count);
        count = 0;
        return landmarks;
    }

    /// <summary>What lies too deep waits for a walk of its own, so that no expression can overflow the stack.</summary>
    private void Visit(IOperation? operation)
    {
        if (operation is null) return;
        if (++depth > MostDepth) postponed.Push(operation);
        else Enter(operation);
        depth--;
    }

    private void Enter(IOperation operation)
    {
        switch (operation.Kind)
        {
            case OperationKind.Literal or OperationKind.InstanceReference or OperationKind.NameOf:
                break;
            case OperationKind.LocalReference or OperationKind.ParameterReference:
                Note(operation, ByType(operation.Type));
                break;
            case OperationKind.FieldReference:
                Note(operation, ByType(operation.Type));
                Visit(((IFieldReferenceOperation)operation).Instance);
                break;
            case OperationKind.Conversion:
                Note(operation, ByType(operation.Type));
                Visit(((IConversionOperation)operation).Operand);
                break;
            case OperationKind.Invocation:
                EnterCall((IInvocationOperation)operation);
                break;
            case OperationKind.ObjectCreation:
                EnterCreation((IObjectCreationOperation)operation);
                break;
            case OperationKind.PropertyReference:
                EnterProperty((IPropertyReferenceOperation)operation);
                break;
            case OperationKind.AnonymousFunction or OperationKind.LocalFunction:
                EnterFunction(operation, Function.SymbolDeclaredBy(operation, null)!);
                break;
            case OperationKind.Block:
                foreach (var statement in ((IBlockOperation)operation).Operations) Visit(statement);
                break;
            case OperationKind.ExpressionStatement:
                Visit(((IExpressionStatementOperation)operation).Operation);
                break;
            case OperationKind.Return:
                Visit(((IReturnOperation)operation).ReturnedValue);
                break;
            case var kind:
                NoteAndEnter(operation, ByKind(kind, operation));
                break;
        }
    }

    private Landmarks ByKind(OperationKind kind, IOperation operation) => kind switch
    {
        OperationKind.Await => Landmarks.Await | ByType(operation.Type),
        OperationKind.Loop => operation is IForEachLoopOperation ? Landmarks.ForEach | IfAwaits(operation) : Landmarks.Loop,
        OperationKind.Using or OperationKind.UsingDeclaration => Landmarks.Using | IfAwaits(operation),
        OperationKind.Try => Landmarks.Try,
        OperationKind.CatchClause => Landmarks.Catch,
        OperationKind.DelegateCreation => Landmarks.Delegate,
        OperationKind.MethodBody => If(isInAsyncCode, Landmarks.AsyncFunction),
        _ => ByType(operation.Type),
    };

    private void EnterCall(IInvocationOperation call)
    {
        if (!(isInRazor && RazorMarkup.IsOutput(call)))
        {
            var result = call.Type is { SpecialType: SpecialType.None } type
                ? Landmarks.CallForObject | ByType(type) | If(call.IsConfigureAwait(), Landmarks.Configuration)
                : If(call.Syntax is not InvocationExpressionSyntax && call.TargetMethod.MethodKind == MethodKind.Constructor,
                    Landmarks.BaseCall);
            Note(call, Landmarks.Call | result | If(isInAsyncCode, Landmarks.CallInAsyncCode) | ByName(call));
            Visit(call.Instance);
        }

        VisitArguments(call.Arguments);
    }

    private void EnterCreation(IObjectCreationOperation made)
    {
        Note(made, Landmarks.Creation | ByType(made.Type) | If(isInAsyncCode && ThreadLocks.IsTakenBy(made), Landmarks.ThreadLock));
        VisitArguments(made.Arguments);
        Visit(made.Initializer);
    }

    private void EnterProperty(IPropertyReferenceOperation read)
    {
        var type = read.Type;
        var blocks = isInAsyncCode && type?.SpecialType == SpecialType.System_Boolean && read.Property.Is(Role.BlockingProperty);
        Note(read, ByType(type) | IfWait(BlockingWait.Match(read)) | If(blocks, Landmarks.CallInAsyncCode));
        Visit(read.Instance);
        VisitArguments(read.Arguments);
    }

    private void EnterFunction(IOperation function, IMethodSymbol symbol)
    {
        (var outside, isInAsyncCode) = (isInAsyncCode, Function.IsAsynchronous(symbol));
        NoteAndEnter(function, If(isInAsyncCode, Landmarks.AsyncFunction) | If(symbol.TakesToken(), Landmarks.Token));
        isInAsyncCode = outside;
    }

    private void VisitArguments(ImmutableArray<IArgumentOperation> arguments)
    {
        foreach (var argument in arguments)
        {
            if (argument.ArgumentKind != ArgumentKind.DefaultValue) Visit(argument.Value);
        }
    }

    private void Note(IOperation operation, Landmarks sorts)
    {
        if (sorts == Landmarks.None) return;
        if (count == found.Length) Array.Resize(ref found, count * 2);
        found[count++] = new Landmark(operation, sorts);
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

using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Facts.Tasks;

/// <summary>Places where an <c>await</c> would not compile, or would leave a thread that the code must stay on.</summary>
internal static class AwaitBarrier
{
    private const LanguageVersion AllowsSpansInAsync = (LanguageVersion)1300;

    /// <summary>Whether an <c>await</c> may stand here, and the code is not serving a synchronous caller.</summary>
    public static bool Welcomes(IOperation place, Function function) =>
        !Bars(place, function) && !AsyncFlag.MayBeOffAt(place, function);

    public static bool Bars(IOperation operation, Function function)
    {
        // A query clause is a lambda that nobody wrote.
        if (function.IsLambda && function.Node.Syntax is not AnonymousFunctionExpressionSyntax) return true;

        var outermost = operation;
        foreach (var (child, parent) in operation.Ancestry())
        {
            if (parent == function.Node) break;
            if (BarsChild(parent, child)) return true;
            if (parent.Type is not null) outermost = parent;
        }

        var position = operation.Syntax.Span.End;
        return IsUnsafe(outermost.Syntax, function)
            || function.Body.Once(function, StackBoundStretches).Contain(position)
            || function.Body.Once(function, ThreadBoundStretches).Contain(position);
    }

    public static bool IsThreadBoundTransaction(IOperation resource) =>
        resource is IObjectCreationOperation creation && creation.Type.Is(Known.TransactionScope)
        && (creation.Arguments.OfType(Known.TransactionFlowOption) is not { } flow || flow.Value.Number() == 0);

    /// <summary>Whether the place lies under a lock or in a transaction that belongs to the thread.</summary>
    public static bool KeepsThread(IOperation operation, Function function) =>
        (operation.Enclosing<ILockOperation>() is { } locked && locked.Body.Encloses(operation))
        || function.Body.Once(function, ThreadBoundStretches).Contain(operation.Syntax.Span.End);

    private static bool BarsChild(IOperation parent, IOperation child) => parent switch
    {
        ILockOperation locked => locked.Body == child,
        ICatchClauseOperation clause => clause.Filter == child,
        IForEachLoopOperation loop =>
            loop.Collection != child && (loop.Collection.Bare().Type?.IsRefLikeType == true || loop.Locals.Any(IsStackOnly)),
        IInvocationOperation or IObjectCreationOperation or IPropertyReferenceOperation or IBinaryOperation
            or IInterpolatedStringHandlerCreationOperation =>
            HoldsStackValueBefore(parent, child),
        IAssignmentOperation assignment => assignment.Value == child && IsReferenceFromCall(assignment.Target),
        _ => false,
    };

    /// <summary>Whether an operand that is evaluated earlier, and cannot leave the stack, is still waiting to be used.</summary>
    private static bool HoldsStackValueBefore(IOperation parent, IOperation child)
    {
        foreach (var sibling in parent.ChildOperations)
        {
            if (sibling == child) break;

            var argument = sibling as IArgumentOperation;
            if (IsSpanValue(argument?.Value ?? sibling)) return true;
            if (argument?.Parameter?.RefKind is RefKind.Ref or RefKind.Out && IsReferenceFromCall(argument.Value)) return true;
        }

        return false;
    }

    /// <summary>C# 14's own conversion from an array waits until the call is made.</summary>
    private static bool IsSpanValue(IOperation value) =>
        value.Type?.IsRefLikeType == true
        && value is not (IInstanceReferenceOperation
            or IConversionOperation { IsImplicit: true, OperatorMethod: null, Operand.Type: IArrayTypeSymbol });

    private static bool IsReferenceFromCall(IOperation target) =>
        target is IInvocationOperation { TargetMethod.ReturnsByRef: true } or IPropertyReferenceOperation { Property.ReturnsByRef: true }
            or ILocalReferenceOperation { Local.IsRef: true };

    private static bool IsStackOnly(ILocalSymbol local) => local.IsRef || local.Type.IsRefLikeType;

    private static bool IsUnsafe(SyntaxNode syntax, Function function) =>
        function.Project.Compilation.Options is CSharpCompilationOptions { AllowUnsafe: true }
        && syntax.AncestorsAndSelf().Any(node => node switch
        {
            MemberDeclarationSyntax member => member.Modifiers.Any(SyntaxKind.UnsafeKeyword),
            LocalFunctionStatementSyntax local => local.Modifiers.Any(SyntaxKind.UnsafeKeyword),
            _ => node is UnsafeStatementSyntax,
        });

    private static ILocalSymbol? DeclaredLocal(IOperation operation) => operation switch
    {
        IVariableDeclaratorOperation declarator => declarator.Symbol,
        ILocalReferenceOperation { IsDeclaration: true } declared => declared.Local,
        _ => null,
    };

    /// <summary>From the declaration to the last use, or to the end of a loop that brings a use round again.</summary>
    private static TextSpan LiveStretch(IOperation declaration, ILocalSymbol local, Body body)
    {
        var start = declaration.Syntax.Span.End + 1;
        var end = start;
        foreach (var use in body.Variables.ReferencesTo(local))
        {
            end = Math.Max(end, use.Syntax.SpanStart);
            for (var loop = use.Enclosing<ILoopOperation>(); loop is not null
                && !loop.Body.Encloses(declaration); loop = loop.Enclosing<ILoopOperation>())
            {
                end = Math.Max(end, loop.Syntax.Span.End);
            }
        }

        return TextSpan.FromBounds(start, end);
    }

    private static Stretches StackBoundStretches(Function function, Body body)
    {
        var stretches = new Stretches();
        var spansAllowed = ((CSharpParseOptions)function.Node.Syntax.SyntaxTree.Options).LanguageVersion >= AllowsSpansInAsync;
        foreach (var operation in function.Operations)
        {
            if (DeclaredLocal(operation) is { } local && IsStackOnly(local))
            {
                stretches.Add(spansAllowed ? LiveStretch(operation, local, body) : function.Node.Syntax.FullSpan);
            }

            foreach (var scope in UsingScope.Of(operation))
            {
                if (scope.Type?.IsRefLikeType == true) stretches.Add(scope.Extent);
            }
        }

        return stretches;
    }

    private static Stretches ThreadBoundStretches(Function function, Body body)
    {
        var stretches = new Stretches();
        var whole = function.Node.Syntax.FullSpan;
        var (held, heldFrom) = (0, whole.Start);
        foreach (var operation in function.Operations)
        {
            foreach (var scope in UsingScope.Of(operation))
            {
                if (IsThreadBoundTransaction(body.Resolve(scope.Value))
                    || scope.Type?.ContainingType.Is(Role.ThreadBoundLock) == true)
                {
                    stretches.Add(scope.Extent);
                }
            }

            if (operation is not IInvocationOperation call || ThreadLocks.Change(call) is not { } takes) continue;
            var position = call.Syntax.Span.End;
            if (takes && held++ == 0) heldFrom = position + 1;

            // A release with nothing held ends a second way out, or a lock that the caller took.
            if (takes || (held > 0 && --held > 0)) continue;
            stretches.Add(TextSpan.FromBounds(Math.Min(heldFrom, position), position));
            heldFrom = position;
        }

        // A lock that is left held is for the caller's thread to release.
        if (held > 0) stretches.Add(whole);
        return stretches;
    }
}

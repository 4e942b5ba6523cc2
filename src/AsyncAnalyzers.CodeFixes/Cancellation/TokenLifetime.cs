using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Facts.Tasks;
using AsyncAnalyzers.Facts.Tokens;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Cancellation;

/// <summary>How long the work lasts that is given a local source's token.</summary>
internal static class TokenLifetime
{
    private const int MostSteps = 12;

    /// <summary>Whether all that this use of the source starts is over when the source's scope ends.</summary>
    public static bool EndsWithScope(IOperation use, IOperation made, Body body)
    {
        var owner = Function.Around(made, body.Project);
        foreach (var function in Function.Around(use, body.Project).SelfAndOuter().TakeWhile(inner => inner != owner))
        {
            var entries = function.IsLambda ? [function.Node] : body.Variables.ReferencesTo(function.Symbol!);
            if (!entries.All(entry => IsSpent(entry, body, 0))) return false;
        }

        return use.Parent is not IPropertyReferenceOperation { Property.Name: "Token" } token || IsSpent(token, body, 0);
    }

    /// <summary>Whether the value, which holds the token or work that uses it, is used up where it stands.</summary>
    private static bool IsSpent(IOperation value, Body body, int steps)
    {
        if (steps > MostSteps) return false;
        if (value is IInvocationOperation finished && IsInert(value.Type))
        {
            return !Delegates.KeepsArguments(finished.TargetMethod) || finished.TargetMethod.Name.HasPrefix("Write")
                || IsAddedToAwaitedList(finished, body, steps);
        }

        if (value.InitializedLocal() is { } local) return local.IsUsing || IsSpentThrough(local, body, steps + 1);

        var consumer = value.Consumer();
        return (consumer is IArgumentOperation argument ? argument.Parent : consumer) switch
        {
            IAwaitOperation awaited => !awaited.Type.IsTaskLike() && !awaited.Type.IsAsyncSequence(),
            IForEachLoopOperation or IUsingOperation => true,
            IReturnOperation exit =>
                exit.Enclosing<IAnonymousFunctionOperation>() is { } lambda && lambda.Callee() is not null
                && IsSpent(lambda, body, steps + 1),
            IPropertyReferenceOperation read => IsInert(read.Type) || BlockingWait.Match(read) is not null,
            IInvocationOperation call
                when value is IAnonymousFunctionOperation && !Delegates.RunsOverElements(call.TargetMethod)
                    && DelegateLifetime.OutlivesMaker(value, body) && call.TargetMethod.Name != "Register" => false,
            IInvocationOperation call => BlockingWait.Match(call) is not null || IsSpent(call, body, steps + 1),
            { Kind: OperationKind.ArrayInitializer or OperationKind.ArrayCreation or OperationKind.Conditional } holder =>
                IsSpent(holder, body, steps + 1),
            { } collection when collection.Elements() is not null => IsSpent(collection, body, steps + 1),
            _ => false,
        };
    }

    private static bool IsAddedToAwaitedList(IInvocationOperation add, Body body, int steps) =>
        add.Instance is ILocalReferenceOperation list
        && body.Variables.ReferencesTo(list.Local).Any(use =>
            use.Callee() is { TargetMethod.Name: "WhenAll" or "WaitAll" } && IsSpent(use, body, steps + 1));

    /// <summary>A token or a source is spent by all its uses; a task, by any that waits for it.</summary>
    private static bool IsSpentThrough(ILocalSymbol local, Body body, int steps)
    {
        var uses = body.Variables.ReferencesTo(local);
        return local.Type.IsToken() ? uses.All(use =>
            IsSpent(use, body, steps) && use.Enclosing<IAnonymousFunctionOperation>() is var lambda
            && (lambda is null || IsSpent(lambda, body, steps)))
            : uses.Any(use => use.Parent is not IPropertyReferenceOperation && IsSpent(use, body, steps))
                && !uses.Any(use => use.Consumer() is IReturnOperation or IAssignmentOperation);
    }

    /// <summary>Whether a result of this type can hold no work that is still to run.</summary>
    private static bool IsInert(ITypeSymbol? type) =>
        type is null || type.TypeKind is TypeKind.Enum or TypeKind.Array && !((type as IArrayTypeSymbol)?.ElementType).IsTaskLike()
        || (type.SpecialType != SpecialType.None && type.TypeKind != TypeKind.Interface)
        || (type.Is(Known.List) && !((INamedTypeSymbol)type).TypeArguments[0].IsTaskLike());
}

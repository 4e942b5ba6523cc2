using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Facts.Tasks;

/// <summary>What becomes of the task that a call returns.</summary>
internal static class TaskFate
{
    /// <summary>
    /// Whether the work goes on without the caller: its task is dropped, discarded, handed to a void method or stored in a field.
    /// </summary>
    public static bool IsLetGo(IOperation work, Body body) => HoldsWork(work.Type) && IsLetGo(work, body, throughLocal: true);

    private static bool IsLetGo(IOperation work, Body body, bool throughLocal)
    {
        while (true)
        {
            if (throughLocal && work.InitializedLocal() is { } local)
            {
                var uses = body.Variables.ReferencesTo(local);
                return !uses.Any(IsAwaitedAtOnce) && uses.Any(use => IsLetGo(use, body, throughLocal: false));
            }

            var consumer = work.Consumer();
            switch (consumer is IArgumentOperation argument ? argument.Parent : consumer)
            {
                case IExpressionStatementOperation or IFieldInitializerOperation or IPropertyInitializerOperation:
                    return true;
                case IAssignmentOperation assignment:
                    return assignment.Target is IDiscardOperation or IMemberReferenceOperation or IArrayElementReferenceOperation
                        && !IsLocalStorage(assignment.Target);
                case IInvocationOperation call when BlockingWait.Match(call) is not null || call.TargetMethod.Name == "GetAwaiter":
                    return false;
                case IInvocationOperation call when !HoldsWork(call.Type):
                    return call.Receiver() == work.Whole()
                        ? call.TargetMethod.ReturnsVoid
                        : call.Instance is IMemberReferenceOperation store && !IsLocalStorage(store);
                case
                {
                    Kind: OperationKind.Invocation or OperationKind.Conditional or OperationKind.Coalesce
                    or OperationKind.ArrayInitializer or OperationKind.ArrayCreation
                } outer:
                    work = outer;
                    break;
                case { } holder when holder is ISwitchExpressionArmOperation or ISwitchExpressionOperation or ITupleOperation
                    or IObjectCreationOperation
                    || holder.Elements() is not null:
                    work = holder;
                    break;
                default:
                    return false;
            }
        }
    }

    public static bool IsAwaitedAtOnce(IOperation task) => task.WithConfiguration().Consumer() is IAwaitOperation;

    /// <summary>A task, or a collection of tasks.</summary>
    private static bool HoldsWork(ITypeSymbol? type) =>
        type.IsAwaitableTask()
        || (type is IArrayTypeSymbol array
            ? array.ElementType.IsTaskLike()
            : type is INamedTypeSymbol { Arity: 1 } collection && collection.TypeArguments[0].IsTaskLike());

    private static bool IsLocalStorage(IOperation target) =>
        (target as IArrayElementReferenceOperation)?.ArrayReference is ILocalReferenceOperation
        || target is IPropertyReferenceOperation { Property.IsIndexer: true, Instance: ILocalReferenceOperation };
}

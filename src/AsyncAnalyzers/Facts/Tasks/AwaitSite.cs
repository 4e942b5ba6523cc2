using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Facts.Tasks;

/// <summary>What an <c>await</c>, <c>await foreach</c> or <c>await using</c> waits on, and how that is configured.</summary>
internal static class AwaitSite
{
    /// <summary>The values that the operation awaits, enumerates or disposes.</summary>
    public static IEnumerable<IOperation> Subjects(IOperation site) => site switch
    {
        IAwaitOperation awaited => [awaited.Operation],
        IForEachLoopOperation loop => [loop.Collection.Bare()],
        _ => UsingScope.Of(site).Select(scope => scope.Value),
    };

    /// <summary>The operation after which the code resumes, or for a loop or a <c>using</c>, the earliest that it can.</summary>
    public static IOperation FirstResumption(IOperation site) => site is IAwaitOperation ? site : Subjects(site).FirstOrDefault() ?? site;

    /// <summary>Whether the operation has a subject that could take a <c>ConfigureAwait</c> and has none.</summary>
    public static bool IsUnconfigured(IOperation site, ProjectFacts project) => site switch
    {
        IAwaitOperation awaited =>
            awaited.Operation.Type.IsValueTask() || awaited.Operation.Type.Extends(Known.Task) || HasOwnConfigureAwait(awaited.Operation),
        IForEachLoopOperation { IsAsynchronous: true } loop =>
            loop.Collection.AsWritten() is var source && project.Type(Known.AsyncEnumerableExtensions) is not null
            && (source.Type.Is(Known.ConfiguredEnumerable)
                ? LacksConfiguration(source, Function.Around(site, project).Body)
                : source.Type.IsAsyncSequence()),
        _ => site.Awaits() && UsingScope.Of(site).Any(scope => scope.Type.WithoutNullable().Inherits(Known.AsyncDisposable))
            && project.Type(Known.AsyncEnumerableExtensions) is not null,
    };

    /// <summary>Whether this <c>ConfigureAwait</c> is known to leave the context.</summary>
    public static bool DropsContext(IInvocationOperation configure) =>
        configure.Arguments.LastOrDefault()?.Value is { } choice && (choice.IsConstant(false) || choice.Number() % 2 == 0);

    /// <summary>The operation after which the code goes on without its context, because of this <c>ConfigureAwait</c>.</summary>
    public static IOperation? ResumptionOf(IInvocationOperation configure, Body body)
    {
        IOperation value = configure;
        if (value.NextCall() is { TargetMethod.Name: "WithCancellation" } cancellable) value = cancellable;
        if (value.InitializedLocal() is { } local)
        {
            if (local.IsUsing)
            {
                return value.Enclosing<IVariableDeclarationGroupOperation>()?.Parent is IUsingOperation block
                    ? block
                    : value.Enclosing<IBlockOperation>();
            }

            value = body.Variables.ReferencesTo(local) is [var use, ..] ? use : value;
        }

        return value.Consumer() switch
        {
            IForEachLoopOperation => value,
            var other => other is IAwaitOperation or IUsingOperation ? other : null,
        };
    }

    /// <summary><c>WithCancellation</c> gives the configured type too, so only the calls tell.</summary>
    private static bool LacksConfiguration(IOperation source, Body body)
    {
        while (body.Resolve(source) is IInvocationOperation { TargetMethod.Name: "WithCancellation" } call && call.Receiver() is { } inner)
        {
            if (!inner.Type.Is(Known.ConfiguredEnumerable)) return true;
            if (inner.Syntax.Span.End >= source.Syntax.Span.End) break;
            source = inner;
        }

        return false;
    }

    private static bool HasOwnConfigureAwait(IOperation awaitable) =>
        awaitable.Type is { TypeKind: not (TypeKind.Error or TypeKind.Dynamic) } type && !type.IsUnder(Known.CompilerServices)
        && awaitable.NamedMethod()?.Name != "ConfigureAwait"
        && awaitable.SemanticModel!.LookupSymbols(awaitable.Syntax.SpanStart, type, "ConfigureAwait", includeReducedExtensionMethods: true)
            .Any(found => found is IMethodSymbol { Parameters: [{ Type.SpecialType: SpecialType.System_Boolean }] } method
                && method.ReturnType.HasAwaiter());
}

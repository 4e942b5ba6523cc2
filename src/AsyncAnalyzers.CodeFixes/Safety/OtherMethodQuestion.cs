using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.CodeFixes.Safety.Summaries;
using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Safety;

/// <summary>Does the overload or twin mean the same as the method that was called?</summary>
internal sealed class OtherMethodQuestion(SolutionCode code)
{
    private const int MostLinks = 32;

    private readonly Trace localQueries = code.Below(step =>
        step.NamedMethod()?.Name is "AsEnumerable" or "AsQueryable"
            ? "part of the query runs in memory, where the asynchronous operator throws"
            : null);

    private bool? setsTimeouts;

    private CodeIndex Index => code.Index;

    public string? Ask(CallsInstead change)
    {
        var (before, after) = (change.Before, change.After);
        var doubt = LostTimeout(before, after) ?? StaleSetUp(before, after)
            ?? (before.Name == after.Name ? KeptTokens.Of(code).By(after, change.Receiver) : null);
        if (doubt is not null || Index.Same(before, after)) return doubt;
        if (after.ContainingType.Is(Role.EntityOperators)) return LocalQuery(change.At);
        if (after.Is(Role.OptionalOverload))
        {
            return $"many implementations of '{after.ContainingType.Name}' throw where it is given a token";
        }

        return Namesake(before, after) ?? Divergence(before, after)
            ?? (change.Receiver is { } receiver ? OneSidedOverride(before, after, receiver) : null);
    }

    private static bool Refuses(Function? function) => function?.Operations.Any(step =>
        step is IThrowOperation { Exception: { } thrown }
            && thrown.Bare().Type?.Name is "NotSupportedException" or "NotImplementedException") == true;

    private static IMethodSymbol RootOf(IMethodSymbol method) => method.OverriddenMethod is { } above ? RootOf(above) : method.Definition();

    private static bool IsOwnWork(IOperation step) => step switch
    {
        IInvocationOperation call =>
            call.IsUnused() && !call.IsLogging() && BlockingWait.Match(call) is null && !call.TargetMethod.Name.HasPrefix("Throw")
            && call.TargetMethod.Name != "SuppressFinalize",
        _ => step is IMemberReferenceOperation
        {
            Instance: null
            or IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance }
        } && step.IsWritten(),
    };

    private bool Calls(IMethodSymbol caller, IMethodSymbol callee) =>
        Index.CodeOf(caller)?.Node.Descendants()
            .Any(step => step.NamedMethod() is { } named && Index.Same(RootOf(named), RootOf(callee))) == true;

    private string? LostTimeout(IMethodSymbol before, IMethodSymbol after)
    {
        if (before.IsUnder(Role.TimedUnlessGivenToken) && before.Name == after.Name)
        {
            return $"with a token, '{before.Name}' loses its default time-out";
        }

        if (before.Name == after.Name || !before.ContainingType.Inherits(Role.TimedWhileBlocking) || before.Name.HasPrefix("Dispose"))
        {
            return null;
        }

        Index.Bench.WantAll();
        return (setsTimeouts ??= Role.BlockingTimeout.Names().SelectMany(Index.Mentions).Any(IsTimeoutWrite))
            ? $"a time-out that the code sets binds '{before.Name}' but not '{after.Name}'"
            : null;
    }

    private bool IsTimeoutWrite(SyntaxNode mention) =>
        mention is SimpleNameSyntax name && name.Qualified() is { Parent: AssignmentExpressionSyntax or ArgumentSyntax } target
        && Index.Bind(target) is IMemberReferenceOperation setting
        && (setting.IsWritten() ? setting.Member.ContainingType.Inherits(Role.TimedWhileBlocking)
            : setting.Type?.Name == "SocketOptionName");

    /// <summary>A mock answers only the method and the arguments that it was set up for.</summary>
    private string? StaleSetUp(IMethodSymbol before, IMethodSymbol after) =>
        (before.IsAbstract || before.IsVirtual) && !before.IsUnder("System")
            && Index.UsesOf(before).OfType<IInvocationOperation>().Any(call =>
            Unevaluated.Contains(call, Index.FunctionAround(call).Project)
            && (!Index.Same(before, after) || call.Arguments.OfType(Known.Token)?.Value.IsEmptyToken() == true))
            ? $"a mock is set up for '{before.Name}' as it is called now"
            : null;

    private string? LocalQuery(IOperation call)
    {
        var body = Index.FunctionAround(call).Body;
        var link = call as IInvocationOperation;
        for (var count = 0; link is not null && count < MostLinks; count++, link = link.Receiver() is { } inner
            ? body.Resolve(inner) as IInvocationOperation
            : null)
        {
            if (link.TargetMethod.IsInSource()
                && localQueries.InAny(Index.Targets(link).Where(LeavesQuery).Select(target => target.Node)) is { } local)
            {
                return local;
            }
        }

        return null;

        static bool LeavesQuery(Function link) => link.Operations.Any(step =>
            step is IInvocationOperation { Type: { } type } && type.Inherits(Known.Sequence) && !type.Inherits(Known.Query)
            && type.SpecialType != SpecialType.System_String)
                || link.Operations.Any(step =>
                    step is IArgumentOperation { Parent: IInvocationOperation { TargetMethod.Name: "AsQueryable" } } source
                        && !source.Value.Bare().Type.Inherits(Known.Query));
    }

    private string? Namesake(IMethodSymbol before, IMethodSymbol after) =>
        !Index.Same(RootOf(before).ContainingType, RootOf(after).ContainingType) && !Index.Same(before.ContainingType, after.ContainingType)
        && (Index.CodeOf(before) ?? Index.CodeOf(after)) is not null && !IsTwinOnDerivedType(before, after)
        && !Calls(before, after) && !Calls(after, before)
            ? $"'{after.ContainingType.Name}.{after.Name}' is only a namesake of '{before.ContainingType.Name}.{before.Name}'"
            : null;

    /// <summary>Where both have a body, the new one must do what the old one does, and end as it does.</summary>
    private string? Divergence(IMethodSymbol before, IMethodSymbol after)
    {
        if (Index.CodeOf(after) is not { } replacement) return null;
        var original = Index.CodeOf(before);
        if (Refuses(replacement) && !Refuses(original))
        {
            return $"'{after.ContainingType.Name}.{after.Name}' may throw that it is not supported";
        }

        if (original is null) return null;
        if (replacement.IsAsync && !original.IsAsync && AmbientState.Of(code).SetBy(original) is { } ambient) return ambient;
        if (ChangesArguments(original, after))
        {
            return $"'{before.ContainingType.Name}.{before.Name}' changes its arguments before it passes them on";
        }

        if (Calls(after, before)) return null;

        var endings = Endings.Of(code);
        if (!original.IsAsyncOrReturnsTask && endings.NeedForOthers(original.Node) is null
            && endings.NeedForOthers(replacement.Node) is { } need)
        {
            return need;
        }

        var done = new HashSet<string>(localQueries.Reached(replacement.Node).Take(MostLinks).SelectMany(code.StepsOf).Select(NameOfWork));
        return original.Operations.FirstOrDefault(
            step => IsOwnWork(step) && NameOfWork(step) != NameOf(before) && !done.Contains(NameOfWork(step))) is { } lost
            ? $"'{before.ContainingType.Name}.{before.Name}' also does {lost.Quoted()}, and the other method does not"
            : null;

        static string NameOfWork(IOperation step) => NameOf(step.NamedMethod() ?? step.Variable());
        static string NameOf(ISymbol? member) =>
            member?.Name.Replace("Async", "").Replace("Sleep", "Delay").Replace("Close", "Dispose") ?? "";
    }

    private string? OneSidedOverride(IMethodSymbol before, IMethodSymbol after, ITypeSymbol receiver)
    {
        var (olds, news) = (Versions(before, receiver), Versions(after, receiver));
        if (before.Name == "Dispose")
        {
            olds.AddRange(receiver.MethodsNamed(before.Name).Where(other => other.Parameters.Length == 1)
                .SelectMany(other => Versions(other, receiver)).Where(other => other.IsOverride));
        }

        // The base library's asynchronous defaults call the synchronous member.
        var forwards = RootOf(after).ContainingType.Is(Role.ForwardsToBlocking) || Calls(RootOf(after), before);
        foreach (var old in olds.Where(old => Index.CodeOf(old) is not null))
        {
            var twin = news.Find(candidate => Index.Same(candidate.ContainingType, old.ContainingType));
            if (twin is not null && Divergence(old, twin) is { } divergence) return divergence;
            if (twin is null && !forwards && !after.IsExtensionMethod && IsLoneOverride(old, after)) return Lone(old, after);
        }

        var lone = news.Find(twin => twin.IsOverride && !olds.Exists(old => Index.Same(old.ContainingType, twin.ContainingType)));
        return lone is not null && before.Name != "Dispose" && (before.IsVirtual || before.IsOverride) && !forwards && !Calls(before, after)
            ? Lone(lone, before)
            : news.Find(twin => Refuses(Index.CodeOf(twin)) && !olds.Exists(old => Refuses(Index.CodeOf(old)))) is { } refusing
                ? $"'{refusing.ContainingType.Name}.{after.Name}' may throw that it is not supported"
                : null;

        static string Lone(IMethodSymbol only, IMethodSymbol other) =>
            $"'{only.ContainingType.Name}' has its own '{only.SimpleName()}', but not its own "
                + $"{(only.SimpleName() == other.Name ? "overload" : $"'{other.Name}'")}";
    }

    private bool IsLoneOverride(IMethodSymbol old, IMethodSymbol after) =>
        !OnlyForwards(old, after) && old.ContainingType.GetMembers(after.Name + "Core").IsEmpty
            && (old.IsOverride || !after.IsAbstract && after.ContainingType.TypeKind == TypeKind.Interface);

    /// <summary>The solution's versions of the method that a value of this type may run.</summary>
    private List<IMethodSymbol> Versions(IMethodSymbol method, ITypeSymbol receiver) =>
    [
        .. receiver.MemberSources().Where(type => type.IsInSource()).SelectMany(type => type.GetMembers(method.Name))
            .OfType<IMethodSymbol>()
            .Where(inherited => Index.Same(RootOf(inherited), RootOf(method))).Concat(Index.Implementations(RootOf(method), receiver)),
    ];

    private bool OnlyForwards(IMethodSymbol old, IMethodSymbol after) =>
        Calls(old, after) && Index.CodeOf(old) is { } body && !ChangesArguments(body, after) && !body.Operations.Any(IsOwnWork)
        && !body.Operations.Any(step => step is IInvocationOperation { Instance.Syntax: BaseExpressionSyntax, IsVirtual: false });

    /// <summary>Whether the function calls the other method with something else in the place of one of its own parameters.</summary>
    private bool ChangesArguments(Function original, IMethodSymbol after) =>
        original.Operations.OfType<IInvocationOperation>().Where(call => Index.Same(RootOf(call.TargetMethod), RootOf(after)))
            .SelectMany(call => call.Arguments).Any(argument =>
                original.Symbol!.Parameters.FirstOrDefault(own => own.Name == argument.Parameter?.Name) is { } own
                && !argument.Value.Bare().Variable().Same(own));

    /// <summary>Whoever wrote it knew the blocking method, and named it after that.</summary>
    private bool IsTwinOnDerivedType(IMethodSymbol before, IMethodSymbol after) =>
        before.Name != after.Name && Index.Derives(after.ContainingType, before.ContainingType);
}

using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Facts.Tasks;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Facts.Tokens;

/// <summary>Calls and loops that could be cancelled and are not.</summary>
internal static class MissingToken
{
    /// <summary>The quick test that every call gets: it is given no token, and its method or one of the same name takes one.</summary>
    public static bool IsCandidate(IInvocationOperation call, ProjectFacts project) =>
        (HasTokenArgument(call, isOmitted: true) || MayHaveOverload(call, project)) && !HasTokenArgument(call, isOmitted: false);

    /// <summary>The place where the call could take a token, unless the call should not get one.</summary>
    public static Counterpart? SlotOf(IInvocationOperation call, ProjectFacts project)
    {
        if (!IsCandidate(call, project)) return null;

        var method = call.TargetMethod;
        var slot = call.Arguments.FirstOrDefault(argument => argument.Parameter?.IsTokenParameter() == true) is { } omitted
            ? new Counterpart(method, omitted.Parameter)
            : project.Overloads.Find(call, method.Name, TokenTypes.TakesToken)
                .FirstOrDefault(overload => overload.Token is not null && ResultFits(overload.Method, call, project));
        return slot is null || IsExempt(call, slot, Function.Around(call, project)) ? null : slot;
    }

    /// <summary>The tokens that the call should get, best first; none where one already travels with it.</summary>
    public static List<Token> TokensFor(IOperation work, Function function)
    {
        var tokens = TaskFate.IsLetGo(work, function.Body) ? [] : TokenChoice.At(work, function);
        if (tokens.Count == 0 || work is not IInvocationOperation call) return tokens;

        var receiver = call.Receiver()?.Source().Variable();
        tokens.RemoveAll(token => token.Kind == TokenKind.MemberOfVariable && token.Root.Same(receiver));

        // A context that is passed brings its own token, which only one that the function was given outranks.
        var passesContext = tokens is [{ Kind: > TokenKind.Parameter }, ..] && call.Arguments.Any(argument =>
            argument.Value != call.Receiver()
            && (argument.Value.Type.Is(Role.RequestContext) || tokens.Any(token => token.Root.Same(argument.Value.Bare().Variable()))));
        return passesContext ? [] : tokens;
    }

    /// <summary>Whether the loop's sequence takes a token through <c>WithCancellation</c>, and has none yet.</summary>
    public static bool IsUncancellable(IForEachLoopOperation loop, ProjectFacts project)
    {
        if (!loop.IsAsynchronous
            || (loop.Collection.AsWritten() is var source && !source.Type.IsAsyncSequence() && !source.Type.Is(Known.ConfiguredEnumerable)))
        {
            return false;
        }

        var body = Function.Around(loop, project).Body;
        return !HasToken(source, body)
            && !Makers(source, body).OfType<IInvocationOperation>().Any(call => SlotOf(call, project) is not null);
    }

    /// <summary>Whether the call is one that a token must not cut short, or could not.</summary>
    public static bool MustRun(IInvocationOperation call, Body body) =>
        BlockingWait.IsPoll(call)
        || call.TargetMethod.Name is "ContinueWith" or "ContinueWhenAll" or "ContinueWhenAny" or "TrySetCanceled" or "SetCanceled"
        || (call.StartsWork() && DelegateCode(call.ArgumentAt(0)!, body).Any(operation => operation is ITryOperation { Finally: not null }))
        || (call.TargetMethod.Name.HasPrefix("Wait") && GateUse.FinalReleases(call).Any());

    private static bool HasTokenArgument(IInvocationOperation call, bool isOmitted)
    {
        foreach (var argument in call.Arguments)
        {
            if (argument.ArgumentKind is ArgumentKind.DefaultValue != isOmitted) continue;
            if (argument.Value.Type.WithoutNullable().IsToken()) return true;
        }

        return false;
    }

    private static bool MayHaveOverload(IInvocationOperation call, ProjectFacts project)
    {
        var method = call.TargetMethod.OriginalDefinition;
        if (method.MethodKind != MethodKind.Ordinary) return false;
        if (project.Once(method, HasTokenNamesake)) return true;

        // The receiver's type may add the overload to an inherited method.
        return call.Type.IsTaskLike() && call.Instance?.Type is { } receiver && !receiver.OriginalDefinition.Same(method.ContainingType)
            && project.Overloads.HasNamesake(method, receiver, method.Name, TokenTypes.TakesToken);
    }

    private static bool HasTokenNamesake(IMethodSymbol method, ProjectFacts project)
    {
        // Of the base library's synchronous methods, only those that wait for a thread or a network take a token.
        var isAsynchronous = method.ReturnType.IsTaskLike() || method.ReturnType.Is(Known.AsyncEnumerable);
        if (!isAsynchronous && method.AreaOfSystem() is not (null or "Threading" or "Net")
            && method.ContainingNamespace.Name != "Concurrent")
        {
            return false;
        }

        return project.Overloads.HasNamesake(method, method.ContainingType, method.Name, TokenTypes.TakesToken)
            || (isAsynchronous && !method.TakesToken() && project.Overloads.HasExtensionNear(method, TokenTypes.TakesToken));
    }

    private static bool IsExempt(IInvocationOperation call, Counterpart slot, Function function) =>
        MustRun(call, function.Body) || SkipsOnPurpose(call, slot) || Travels(call, function.Body)
        || IsCallingMethod(call, slot.Method, function) || IsOnlyNamesake(call.TargetMethod, slot.Method)
        || RequiredSteps.Include(call, function)
        || function.Settings.Excludes(Rules.ForwardToken, call.TargetMethod);

    /// <summary>A synchronous call that names a setting about cancellation has been thought about.</summary>
    private static bool SkipsOnPurpose(IInvocationOperation call, Counterpart slot) =>
        !call.Type.IsTaskLike() && slot.Method.Same(call.TargetMethod)
        && call.Arguments.Any(argument =>
            argument.ArgumentKind == ArgumentKind.Explicit && argument.Parameter!.Ordinal > slot.Token!.Ordinal
            && argument.Parameter.Name.Contains("Cancel"));

    private static bool ResultFits(IMethodSymbol overload, IInvocationOperation call, ProjectFacts project)
    {
        var (own, other) = (call.TargetMethod.ReturnType, overload.ReturnType);
        if (own.Same(other)) return true;
        if (own.IsTaskLike() != other.IsTaskLike()) return false;
        if (call.IsUnused()) return !other.HasAwaiter() || own.IsTaskLike();
        if (own.IsTaskLike() && call.WithConfiguration().Consumer() is IAwaitOperation awaited)
        {
            return awaited.IsUnused() || own.TaskResult().Same(other.TaskResult());
        }

        // A narrower number or a plain value for a nullable one fits only where the type is spelled out, and so cannot change the
        // arithmetic.
        var conversion = project.Compilation.ClassifyCommonConversion(other, own);
        return conversion is { IsImplicit: true, IsUserDefined: false } && (conversion.IsReference || HasStatedType(call));
    }

    /// <summary>Passing the token would make the method call itself.</summary>
    private static bool IsCallingMethod(IInvocationOperation call, IMethodSymbol overload, Function function) =>
        !overload.Same(call.TargetMethod) && function.Body.Owner is IMethodSymbol caller
        && (overload.Definition().Same(caller.Definition())
            || (call.Instance?.Bare() is IInstanceReferenceOperation { Syntax: not BaseExpressionSyntax }
                && MethodFamily.SelfAndBases(caller).Any(member => member.Definition().Same(overload.Definition()))));

    private static bool Travels(IInvocationOperation call, Body body)
    {
        if (call.StartsWork() && call.ArgumentAt(0) is { } work
            && DelegateCode(work, body).Any(part =>
                (part.Type.IsToken() || part.Type.IsTokenSource()) && !part.IsImplicit && !part.IsEmptyToken()))
        {
            return true;
        }

        if (call.Receiver() is { } receiver && receiver.Type.IsAsyncSequence() && HasToken(receiver, body)) return true;
        return call.Arguments.Any(argument => Carries(argument.Value, body)) || IsGivenTokenLater(call, body);
    }

    private static IEnumerable<IOperation> DelegateCode(IOperation work, Body body) =>
        (body.Resolve(work).DelegateTarget() is IMethodReferenceOperation group
            ? body.DeclarationOf(group.Method)
            : body.Resolve(work))
            .Descendants();

    /// <summary>Whether the value is a token or a source, or an object that was given one.</summary>
    private static bool Carries(IOperation value, Body body)
    {
        if (value.IsImplicit && value.Bare().IsImplicit) return value.Elements()?.Any(element => element.Bare().Type.IsToken()) == true;
        if (value.Bare().Type.IsToken() || value.Bare().Type.IsTokenSource()) return true;
        if (value.Bare() is not (ILocalReferenceOperation or IObjectCreationOperation or IWithOperation)
            || !body.Project.TokenMembers.Bears(value.Bare().Type))
        {
            return false;
        }

        return body.Resolve(value) is IObjectCreationOperation or IWithOperation
            && body.Resolve(value).Descendants().Any(part => part.Type.IsToken() && !part.IsImplicit)
            || (value.Bare() is ILocalReferenceOperation local
                && body.Variables.ReferencesTo(local.Local)
                    .Any(use => use.Parent is { } member && member.Type.IsToken() && member.IsWritten()));
    }

    private static bool IsGivenTokenLater(IOperation result, Body body, bool throughLocal = true)
    {
        if (result.Type.IsTaskLike() && result.Callee() is { } all && all.Calls(Known.Task, "WhenAll"))
        {
            return IsGivenTokenLater(all, body, throughLocal);
        }

        var local = result.InitializedLocal()
            ?? ((result.Consumer() as ISimpleAssignmentOperation)?.Target as ILocalReferenceOperation)?.Local;
        if (throughLocal && local is not null && (result.Type.IsTaskLike() || result.Type.IsAsyncSequence()))
        {
            return body.Variables.ReferencesTo(local).Any(use => IsGivenTokenLater(use, body, throughLocal: false));
        }

        for (var next = result.NextCall(); next?.Receiver()?.Type is { } type
            && (type.IsTaskLike() || type.Is(Known.ConfiguredEnumerable) || type.IsAsyncSequence()); next = next.NextCall())
        {
            if (PassesToken(next) && next.TargetMethod.Name != "ContinueWith") return true;
        }

        return false;
    }

    private static bool PassesToken(IInvocationOperation call) =>
        call.Arguments.OfType(Known.Token) is { ArgumentKind: ArgumentKind.Explicit };

    private static bool HasToken(IOperation sequence, Body body) => Makers(sequence, body).Any(maker => maker switch
    {
        IInvocationOperation call => PassesToken(call) || call.Arguments.Any(argument => Carries(argument.Value, body))
            || body.DeclarationOf(call.TargetMethod).Descendants()
                .Any(part => part.Type.IsToken() && part.Variable() is not null),
        IObjectCreationOperation creation => creation.Arguments.Any(argument => Carries(argument.Value, body)),

        // Whoever made it may have given it a token, and no other can be told from it.
        _ => maker is IParameterReferenceOperation && maker.Type.Is(Known.ConfiguredEnumerable),
    });

    /// <summary>The calls that a sequence came through, back to where it was made.</summary>
    private static IEnumerable<IOperation> Makers(IOperation sequence, Body body)
    {
        const int MostSteps = 64;
        var pending = new Queue<IOperation>([sequence]);
        for (var steps = 0; pending.Count > 0 && steps < MostSteps; steps++)
        {
            var step = pending.Dequeue().Source();
            yield return step;
            IEnumerable<IOperation> inputs = step switch
            {
                ILocalReferenceOperation local => body.Variables.ValuesOf(local.Local),
                IAwaitOperation awaited => [awaited.Operation.WithoutConfiguration()],
                ITranslatedQueryOperation query => [query.Operation],
                IConditionalOperation { WhenFalse: { } otherwise } choice => [choice.WhenTrue, otherwise],
                ISwitchExpressionOperation choice => choice.Arms.Select(arm => arm.Value),
                IInvocationOperation call => call.Arguments.Select(argument => argument.Value).Append(call.Instance).OfType<IOperation>()
                    .Where(input => input.Type.IsAsyncSequence() || input.Type.Is(Known.ConfiguredEnumerable)
                        || (input == call.Receiver() && input.Bare() is IInvocationOperation maker && PassesToken(maker))),
                _ => [],
            };
            foreach (var input in inputs) pending.Enqueue(input);
        }
    }

    /// <summary>A method that a derived class adds is no overload of what its base has under that name.</summary>
    private static bool IsOnlyNamesake(IMethodSymbol called, IMethodSymbol other) =>
        called is { IsOverride: false, ContainingType: { TypeKind: TypeKind.Class } type } && called.IsInSource()
            && !other.IsExtensionMethod
        && type.MemberSources().Skip(1).Any(above => above.OriginalDefinition.Same(other.ContainingType.OriginalDefinition));

    private static bool HasStatedType(IOperation value) => value.Consumer() switch
    {
        IVariableInitializerOperation { Parent.Parent.Syntax: VariableDeclarationSyntax declaration } => !declaration.Type.IsVar,
        IReturnOperation exit => exit.Enclosing<IAnonymousFunctionOperation>() is null,
        var other => other is ISimpleAssignmentOperation,
    } && value.Whole().Type.Same(value.Type);
}

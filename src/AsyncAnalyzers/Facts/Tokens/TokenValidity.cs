using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Facts.Tokens;

/// <summary>Whether naming a token at a place would compile, and would not throw.</summary>
internal static class TokenValidity
{
    /// <summary>Whether the token's holder is assigned, not disposed and not null here.</summary>
    public static bool HoldsAt(Token token, IOperation work, Body body) =>
        (token.Kind == TokenKind.MemberOfType || (IsAssigned(token.Root, work, body) && IsAlive(token.Root, work, body)))
        && IsNotNull(token.Root, work, body);

    public static bool CanBeCaptured(ISymbol root) => root switch
    {
        IParameterSymbol parameter =>
            parameter.RefKind == RefKind.None && !parameter.Type.IsRefLikeType
            && !(parameter.ContainingType.IsValueType && parameter.IsPrimary()),
        ILocalSymbol local => !local.IsRef && !local.Type.IsRefLikeType,
        _ => root.IsStatic || !root.ContainingType.IsValueType,
    };

    private static bool IsAssigned(ISymbol holder, IOperation work, Body body)
    {
        if (holder is IParameterSymbol parameter) return parameter.RefKind != RefKind.Out;
        if (body.Variables.DeclaratorOf(holder) is { } declarator) return !declarator.Encloses(work);

        // A pattern assigns its variable on one outcome only.
        return work.Syntax is ExpressionSyntax or StatementSyntax
            && body.Model.AnalyzeDataFlow(work.Syntax).DefinitelyAssignedOnEntry.Contains(holder, Symbols.Comparer);
    }

    private static bool IsAlive(ISymbol holder, IOperation work, Body body)
    {
        var isReturned = work.Type.IsTaskLike() && work.Consumer() is IReturnOperation;
        if (isReturned && holder is ILocalSymbol { IsUsing: true }
            && Function.Around(work, body.Project).Symbol.Same(holder.ContainingSymbol))
        {
            return false;
        }

        return !body.Once(holder, MayBeStale) || body.Facts.Hold(work, FactKind.Fresh, AccessPath.Of(holder));
    }

    /// <summary>Spares the flow analysis for a variable that starts with a value and is never disposed by hand.</summary>
    private static bool MayBeStale(ISymbol holder, Body body) =>
        (holder is ILocalSymbol && (body.Variables.InitialValueOf(holder) is null || body.Variables.HasLocalFunctions))
        || (!holder.ValueType().IsToken() && body.Variables.ReferencesTo(holder).Any(MayDispose));

    private static bool MayDispose(IOperation use) =>
        use.Consumer() is IUsingOperation or IConditionalAccessOperation
            or IInvocationOperation { TargetMethod.Name: "Dispose" or "DisposeAsync" };

    /// <summary>The compiler's own analysis is costly, and is asked only where there is a doubt.</summary>
    private static bool IsNotNull(ISymbol holder, IOperation work, Body body)
    {
        if (holder.ValueType()?.IsReferenceType != true || !body.Once(holder, Nullness.IsDoubted)) return true;

        // The compiler judges a lambda by what held when it was made, not when it runs.
        if (!Function.Around(work, body.Project).Symbol.Same(holder.ContainingSymbol)
            && body.Variables.ValuesOf(holder).Any(Operations.IsNull))
        {
            return false;
        }

        var position = work.Syntax.SpanStart;
        if (!body.Model.GetNullableContext(position).WarningsEnabled()) return false;

        var name = SyntaxFactory.IdentifierName(holder.Name);
        var type = body.Model.GetSpeculativeTypeInfo(position, name, SpeculativeBindingOption.BindAsExpression);
        return type.Nullability.FlowState == NullableFlowState.NotNull;
    }
}

using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Facts.Tasks;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.SharedState;

/// <summary>Which <c>DbContext</c> a call keeps busy.</summary>
internal static class ContextUse
{
    private const int MostCallsDeep = 3;
    private const int MostLinks = 64;

    /// <summary>The contexts, as the caller names them: through EF's own methods, the type's, or work on the thread pool.</summary>
    public static List<AccessPath> Of(IOperation step, Body body) =>
        body.Once(step, static (key, owner) => Find(key, owner, MostCallsDeep));

    private static List<AccessPath> Find(IOperation step, Body body, int callsLeft)
    {
        if (step is IInvocationOperation call && IsOperation(call)) return ContextOf(call.Receiver(), body) is { } context ? [context] : [];
        if (callsLeft == 0 || (step.NamedMethod()?.ReturnType).IsTaskLike() is false) return [];
        var start = step as IInvocationOperation;
        var code = start?.StartsWork() == true && start.ArgumentAt(0)?.DelegateTarget() is { } work
            ? Delegates.CodeOf(work, body.Project)
            : MayBeGivenOne(step.NamedMethod()!, body.Project) ? Delegates.OwnCodeOf(step, body) : null;
        if (code is null || GateUse.IsIn(code.Operations)) return [];
        return
        [
            .. code.Operations.OfType<IInvocationOperation>().SelectMany(inner => Find(inner, code.Body, callsLeft - 1))
                .Select(context => AsCallerNames(context, code, start, body)).OfType<AccessPath>().Distinct(),
        ];
    }

    private static bool IsOperation(IInvocationOperation call) => call.TargetMethod is var method && (call.Type.IsTaskLike()
        ? (method.IsUnder(Role.EntityNamespace) || (method.Name == "SaveChangesAsync" && method.ContainingType.Extends(Role.EntityContext)))
            && !Role.InstantEntityCall.Has(method.Name)
        : (Role.BlockingEntityCall.Has(method.Name)
            && MethodFamily.SelfAndBases(method).Any(member => member.IsUnder(Role.EntityNamespace)))
            || (method.IsUnder(Known.Linq) && call.Receiver()?.Bare().Type.Inherits(Known.Query) == true
                && method.ReturnType.Name is not ("IQueryable" or "IOrderedQueryable" or "IEnumerable")));

    private static AccessPath? ContextOf(IOperation? link, Body body)
    {
        for (var links = 0; link is not null && links < MostLinks; links++)
        {
            link = link.Source();
            if (link.Type.Extends(Role.EntityContext)) return PathOf(link, body);
            if (link is IMemberReferenceOperation or IParameterReferenceOperation && link.Type.Extends(Role.EntitySet))
            {
                // A set that is a member of a context's interface stands for that context, and any other for itself.
                var holder = (link as IPropertyReferenceOperation)?.Instance;
                return PathOf(holder is not null && (holder.Type.Extends(Role.EntityContext) || holder.Type?.TypeKind == TypeKind.Interface)
                    ? holder : link, body);
            }

            link = link switch
            {
                ILocalReferenceOperation local => body.Variables.InitialValueOf(local.Local),
                ITranslatedQueryOperation query => query.Operation,
                IInvocationOperation call when call.TargetMethod.IsExtensionMethod || call.TargetMethod.IsUnder(Role.EntityNamespace) =>
                    call.Receiver(),
                IPropertyReferenceOperation part when part.Property.IsUnder(Role.EntityNamespace) => part.Instance,
                _ => null,
            };
        }

        return null;
    }

    private static AccessPath? PathOf(IOperation context, Body body) => body.Resolve(context) switch
    {
        IInstanceReferenceOperation { Type: { } own } => AccessPath.Of(own),
        IPropertyReferenceOperation { Property: var property } when MayMakeAnother(property) => null,
        var resolved => AccessPath.Of(resolved) ?? AccessPath.Of(context),
    };

    private static bool MayMakeAnother(IPropertySymbol property) => property.IsAbstract || property.DeclaringSyntaxReferences.Any(part =>
        part.GetSyntax() is PropertyDeclarationSyntax { Initializer: null } code
        && code.DescendantNodes().Any(node => node is InvocationExpressionSyntax or BaseObjectCreationExpressionSyntax));

    private static AccessPath? AsCallerNames(AccessPath context, Function callee, IInvocationOperation? call, Body caller)
    {
        if (context is { Owner: null, Member: IParameterSymbol given } && given.IsDeclaredIn(callee.Node))
        {
            return !callee.IsLambda && call?.ArgumentAt(given.Ordinal) is { } argument ? ContextOf(argument, caller) : null;
        }

        return context.Symbols().Any(symbol => symbol.IsDeclaredIn(callee.Node) || callee.Body.Variables.IsReassigned(symbol))
            ? null
            : context;
    }

    /// <summary>Whether a method could use a context of its caller's, and so is worth binding.</summary>
    private static bool MayBeGivenOne(IMethodSymbol method, ProjectFacts project) =>
        method.MethodKind == MethodKind.LocalFunction || (method.IsInSource() && (method.Parameters.Any(given => LeadsToOne(given.Type))
            || project.Once(method.ContainingType, static (type, _) => IsContextOrSet(type) || HeldBy(type).Any(LeadsToOne))));

    private static bool LeadsToOne(ITypeSymbol type) => IsContextOrSet(type) || HeldBy(type).Any(IsContextOrSet);

    private static bool IsContextOrSet(ITypeSymbol type) => type.Extends(Role.EntityContext) || type.Extends(Role.EntitySet);

    /// <summary>The types of its fields, its properties and its primary constructor's parameters.</summary>
    private static IEnumerable<ITypeSymbol> HeldBy(ITypeSymbol type) => type.MemberSources()
        .Where(source => source.SpecialType == SpecialType.None).SelectMany(source => source.GetMembers())
        .SelectMany(member => member is IMethodSymbol { MethodKind: MethodKind.Constructor } constructor
            ? constructor.Parameters.Where(parameter => parameter.IsPrimary())
            : Enumerable.Repeat(member, 1))
        .Select(member => member.ValueType()).OfType<ITypeSymbol>();
}

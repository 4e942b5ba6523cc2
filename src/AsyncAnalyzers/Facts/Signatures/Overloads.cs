using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Facts.Signatures;

/// <summary>A method that a call could be turned to, with its arguments as they are.</summary>
/// <param name="Method">The method, never in reduced form.</param>
/// <param name="Token">The token parameter that the call's arguments leave open.</param>
internal sealed record Counterpart(IMethodSymbol Method, IParameterSymbol? Token)
{
    /// <summary>The call's argument names that the method spells otherwise.</summary>
    public List<(NameColonSyntax Label, IParameterSymbol Parameter)> Relabelled { get; init; } = [];
}

/// <summary>Finds the overloads and twins that fit a call.</summary>
internal sealed class Overloads(ProjectFacts project)
{
    private readonly ExtensionMethods extensions = new(project);

    /// <summary>The methods of this name that are declared beside the given one, or as extensions by the solution.</summary>
    public IEnumerable<IMethodSymbol> Namesakes(IMethodSymbol method, string name) =>
        method.ContainingType.MethodsNamed(name).Concat(extensions.Own(name));

    /// <summary>
    /// Whether the type, its ancestors or the solution's extensions have such a method besides the called one. Nearly every call is
    /// asked this, and nearly all fail.
    /// </summary>
    public bool HasNamesake(IMethodSymbol called, ITypeSymbol type, string name, Func<IMethodSymbol, bool> test)
    {
        if (type.TypeKind is TypeKind.Interface or TypeKind.TypeParameter)
        {
            foreach (var source in type.MemberSources())
            {
                if (Declares(source, name, called, test)) return true;
            }

            return extensions.Own(name).Any(test);
        }

        for (var source = type; source is { SpecialType: SpecialType.None }; source = source.BaseType)
        {
            if (Declares(source, name, called, test)) return true;
        }

        return extensions.Own(name) is [_, ..] own && own.Any(test);
    }

    /// <summary>Whether the library that declares the method has such an extension.</summary>
    public bool HasExtensionNear(IMethodSymbol method, Func<IMethodSymbol, bool> test) =>
        extensions.ClassesNear(method).Any(type => Declares(type, method.Name, method, test));

    /// <summary>
    /// The usable methods of this name that pass the test and take the call's parameters, plus perhaps a token and optional ones;
    /// fewest parameters first.
    /// </summary>
    public IEnumerable<Counterpart> Find(IInvocationOperation call, string name, Func<IMethodSymbol, bool> test)
    {
        var method = call.TargetMethod;

        // The members of an extension block are in no type that the receiver has.
        var holder = method.ContainingType.CanBeReferencedByName ? call.Instance?.Type : null;
        var members = (holder ?? method.ContainingType).MethodsNamed(name)
            .Where(candidate => candidate.IsStatic == method.IsStatic && test(candidate));
        foreach (var counterpart in Among(members, call)) yield return counterpart;
        if (call.Receiver()?.Bare().Type is not { } receiver || !call.HasReceiverSyntax()) yield break;

        var outside = extensions.ClassesNear(method).SelectMany(type => type.MethodsNamed(name)).Concat(extensions.Own(name))
            .Where(candidate => candidate.IsExtensionMethod && test(candidate));
        foreach (var counterpart in Among(outside, call))
        {
            if (IsInScope(counterpart.Method, call, receiver)) yield return counterpart;
        }
    }

    /// <summary>As <see cref="Find"/>, among the given methods and without regard to <c>using</c> directives.</summary>
    public IEnumerable<Counterpart> Among(IEnumerable<IMethodSymbol> candidates, IInvocationOperation call)
    {
        var fitting = new List<Counterpart>();
        foreach (var candidate in candidates)
        {
            if (Fit(candidate, call) is { } counterpart && !project.Once(candidate, static (key, _) => key.IsDiscouraged())
                && IsAccessible(candidate, call))
            {
                fitting.Add(counterpart);
            }
        }

        return fitting.Count > 1 ? fitting.OrderBy(counterpart => counterpart.Method.Parameters.Length) : fitting;
    }

    private static bool Declares(ITypeSymbol type, string name, IMethodSymbol called, Func<IMethodSymbol, bool> test)
    {
        foreach (var member in type.OriginalDefinition.GetMembers(name))
        {
            if (!ReferenceEquals(member, called) && member.Kind == SymbolKind.Method && test((IMethodSymbol)member)) return true;
        }

        return false;
    }

    private bool IsAccessible(IMethodSymbol method, IInvocationOperation call) =>
        Function.Around(call, project).Body.Owner?.ContainingType is { } within
        && project.CanAccess(method.OriginalDefinition, within, call.Instance is IInstanceReferenceOperation ? null : call.Instance?.Type);

    private static bool IsInScope(IMethodSymbol extension, IInvocationOperation call, ITypeSymbol receiver) =>
        call.SemanticModel!.LookupSymbols(call.Syntax.SpanStart, receiver, extension.Name, includeReducedExtensionMethods: true)
            .Any(symbol => symbol is IMethodSymbol reduced && (reduced.IsInExtensionBlock()
                ? reduced.ContainingType.ContainingType.Same(extension.ContainingType)
                : reduced.Definition().Same(extension.Definition())));

    private Counterpart? Fit(IMethodSymbol candidate, IInvocationOperation call)
    {
        var method = call.TargetMethod;
        if (Instantiate(candidate, call) is not { } other) return null;

        var (own, theirs) = (method.Parameters, other.Parameters);
        var (ownStart, next) = (method.IsExtensionMethod ? 1 : 0, other.IsExtensionMethod ? 1 : 0);
        if (next == 1
            && (call.Receiver()?.Bare().Type is not { } receiver || !project.Compilation.HasImplicitConversion(receiver, theirs[0].Type)))
        {
            return null;
        }

        IParameterSymbol? token = null;
        var relabelled = new List<(NameColonSyntax, IParameterSymbol)>();
        for (var index = ownStart; index < own.Length; index++, next++)
        {
            if (token is null && next < theirs.Length && theirs[next].IsTokenParameter() && !own[index].IsTokenParameter())
            {
                token = theirs[next++];
            }

            var argument = call.Arguments.FirstOrDefault(given => given.Parameter?.Ordinal == index);
            if (next == theirs.Length && argument?.ArgumentKind == ArgumentKind.DefaultValue && own[index].IsTokenParameter()) break;
            if (next == theirs.Length || argument is null || !Accepts(theirs[next], own[index], argument, other.Name != method.Name))
            {
                return null;
            }

            if (argument.ArgumentKind == ArgumentKind.DefaultValue && theirs[next].IsTokenParameter()) token ??= theirs[next];
            if (argument.Syntax is ArgumentSyntax { NameColon: { } label } && theirs[next].Name != own[index].Name)
            {
                relabelled.Add((label, theirs[next]));
            }
        }

        for (; next < theirs.Length; next++)
        {
            if (token is null && theirs[next].IsTokenParameter()) token = theirs[next];
            else if (!theirs[next].IsOptional) return null;
        }

        for (var index = 0; index < other.Arity; index++)
        {
            if (!Satisfies(other.TypeParameters[index], other.TypeArguments[index])) return null;
        }

        return new Counterpart(other, token) { Relabelled = relabelled };
    }

    /// <summary>The compiler has no public test of constraints. One that is itself generic is taken on trust.</summary>
    private bool Satisfies(ITypeParameterSymbol parameter, ITypeSymbol argument) =>
        (!parameter.HasReferenceTypeConstraint || argument.IsReferenceType) && (!parameter.HasValueTypeConstraint || argument.IsValueType)
        && (!parameter.HasUnmanagedTypeConstraint || argument.IsUnmanagedType)
        && (!parameter.HasConstructorConstraint || argument is not INamedTypeSymbol { IsReferenceType: true } named
            || named.InstanceConstructors.Any(constructor => constructor.Parameters.IsEmpty))
        && parameter.ConstraintTypes.All(constraint =>
            constraint is not INamedTypeSymbol { Arity: 0 } || project.Compilation.HasImplicitConversion(argument, constraint));

    private static IMethodSymbol? Instantiate(IMethodSymbol candidate, IInvocationOperation call)
    {
        var method = call.TargetMethod;
        if (candidate.Arity == method.Arity)
        {
            return method.Arity == 0
                ? candidate
                : candidate.ConstructedFrom.Construct(method.TypeArguments, method.TypeArgumentNullableAnnotations);
        }

        // A generic extension of a generic type takes its type arguments from the receiver.
        if (method.Arity > 0 || call.Instance?.Type is not { } receiver || !candidate.IsExtensionMethod
            || candidate.ReduceExtensionMethod(receiver) is not { } reduced)
        {
            return null;
        }

        var inferred = candidate.TypeParameters.Select(reduced.GetTypeInferredDuringReduction).OfType<ITypeSymbol>().ToArray();
        return inferred.Length == candidate.Arity ? candidate.Construct(inferred) : null;
    }

    private static object? DefaultOf(IParameterSymbol parameter) =>
        parameter.HasExplicitDefaultValue ? parameter.ExplicitDefaultValue : null;

    private static bool Accepts(IParameterSymbol theirs, IParameterSymbol own, IArgumentOperation argument, bool isTwin)
    {
        if (theirs.RefKind != own.RefKind
            || (argument.ArgumentKind == ArgumentKind.DefaultValue && !(theirs.IsOptional && Equals(DefaultOf(theirs), DefaultOf(own)))))
        {
            return false;
        }

        if (theirs.Type.Same(own.Type) || (isTwin && IsWider(theirs.Type, own.Type))) return true;

        // An array that was given for a span does as well for the twin's Memory, and loose arguments for any collection of them.
        return own.Type is INamedTypeSymbol { IsRefLikeType: true, TypeArguments: [var element] }
            && (argument.IsLooseParams()
                ? theirs.Type is IArrayTypeSymbol array && array.ElementType.Same(element)
                : theirs.Type is INamedTypeSymbol { Name: "Memory" or "ReadOnlyMemory", TypeArguments: [var held] } && held.Same(element)
                    && argument.Value is IConversionOperation { Operand.Type: IArrayTypeSymbol });
    }

    private static bool IsWider(ITypeSymbol wide, ITypeSymbol narrow) =>
        narrow.IsReferenceType && wide.SpecialType != SpecialType.System_Object
            && narrow.SelfAndAncestors().Contains(wide, Symbols.Comparer);
}

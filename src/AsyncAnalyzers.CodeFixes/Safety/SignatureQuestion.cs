using AsyncAnalyzers.CodeFixes.Rewriting.Signatures;
using AsyncAnalyzers.CodeFixes.Safety.Summaries;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Safety;

/// <summary>Is every use of the signature known?</summary>
internal sealed class SignatureQuestion(SolutionCode code)
{
    private static readonly string[] Reflecting = ["GetMethod", "GetMethods", "GetRuntimeMethods", "GetMember",
        "GetMembers", "DeclaredMethods"];

    private HashSet<string>? reflectedTypes;

    public string? Ask(ChangesSignature change)
    {
        var family = change.Family;
        return family.Declarations.FirstOf(declaration =>
            OutsideCallers(declaration) ?? Reflection(declaration.Symbol) ?? RemoteCallers(declaration))
            ?? family.Calls.FirstOf(use => StoredCall(use, change.IsRename)) ?? (change.IsRename ? NameAsData(family) : null);
    }

    private static string? OutsideCallers(Declaration declaration) =>
        declaration.IsPublicApi && declaration.Project.IsPackedOnPurpose
        && declaration.Project.SettingsFor(declaration.Syntax.SyntaxTree).FixPublicApi != true
            ? $"'{declaration.Symbol.SimpleName()}' is public API of a package, whose callers are not in the solution"
            : null;

    private static string? StoredCall(Use use, bool isRename)
    {
        var call = use.Operation!;
        if (!Unevaluated.IsInExpressionTree(call) || MockSetUps.IsOne(call)) return null;
        var host = use.Caller.SelfAndOuter().Where(outer => outer.IsLambda).Select(outer => outer.Node.Callee()?.TargetMethod)
            .LastOrDefault(method => method is not null);
        return isRename && host.IsUnder(Role.MockNamespace)
            ? null
            : $"{(host is null ? "an expression tree" : $"'{host.Name}'")} takes the call as data, and may store it or match its arguments";
    }

    private string? Reflection(IMethodSymbol method)
    {
        if (method.MethodKind == MethodKind.LocalFunction) return null;
        if (method.GetAttributes().FirstOrDefault(attribute =>
            attribute.AttributeClass?.IsInSource() == true && !attribute.AttributeClass.BaseType.IsUnder(Role.TestNamespace)
            && attribute.AttributeClass.BaseType.IsUnder("System")) is { } mark)
        {
            return $"'{method.SimpleName()}' may be found by its '{mark.AttributeClass!.Name}'";
        }

        reflectedTypes ??= [.. Reflecting.SelectMany(code.Index.Mentions).SelectMany(ReflectedBy).Select(code.Index.IdOf)];
        return reflectedTypes.Count > 0
            && method.ContainingType.SelfAndAncestors().Any(type => reflectedTypes.Contains(code.Index.IdOf(type)))
            ? $"the methods of '{method.ContainingType.Name}' are found by reflection"
            : null;
    }

    /// <summary>The types that a search for methods may be made on, unless it names the one that it wants.</summary>
    private IEnumerable<ITypeSymbol> ReflectedBy(SyntaxNode mention)
    {
        if (mention.Parent is not MemberAccessExpressionSyntax access || code.Index.Bind(access.Expression) is not { } subject
            || (access.Parent is InvocationExpressionSyntax { ArgumentList.Arguments: [var name, ..] }
                && code.Index.Bind(name.Expression)?.ConstantValue.Value is string))
        {
            return [];
        }

        return code.Index.FunctionAround(subject).Body.Resolve(subject).DescendantsAndSelf().Select(part => part switch
        {
            ITypeOfOperation named => named.TypeOperand,
            IInvocationOperation { TargetMethod.Name: "GetType", Instance: { } value } => value.Bare().Type,
            _ => null,
        }).OfType<ITypeSymbol>().Where(type => type.IsInSource());
    }

    private string? RemoteCallers(Declaration declaration)
    {
        var method = declaration.Symbol;
        var type = method.ContainingType;
        if (type.TypeKind != TypeKind.Interface) return null;
        var isRemote = method.HasAttributeUnder(Role.RemoteInterfaceNamespace.Names())
            || type.HasAttributeUnder(Role.RemoteInterfaceNamespace.Names())
            || RemoteInterfaces.Contains(code.Index.IdOf(type));
        return isRemote ? $"'{type.Name}' stands for a remote party, which knows '{method.Name}' as it is" : null;
    }

    private HashSet<string> RemoteInterfaces => field ??=
    [
        .. from holder in Role.RemoteClientHolder.Names().Concat(Role.ProxyFactory.Names())
           from mention in code.Index.Mentions(holder).OfType<GenericNameSyntax>()
           from argument in mention.TypeArgumentList.Arguments
           let type = code.Index.Bench.ProjectOf(argument.SyntaxTree)!.ModelOf(argument.SyntaxTree).GetTypeInfo(argument).Type
           where type?.TypeKind == TypeKind.Interface
           from contract in type.SelfAndAncestors()
           select code.Index.IdOf(contract),
    ];

    /// <summary>The name is a string at run time wherever <c>nameof</c> or <c>[CallerMemberName]</c> takes it.</summary>
    private string? NameAsData(Family family)
    {
        var passed = family.Declarations.SelectMany(declaration => declaration.Function?.Node.Descendants() ?? [])
            .OfType<IArgumentOperation>()
            .Where(argument =>
                argument.ArgumentKind == ArgumentKind.DefaultValue && argument.Parameter?.HasAttribute(Known.CallerMemberName) == true)
            .Select(argument => argument.Value);
        var quoted = family.Uses.Where(use => use.Name.Qualified().IsInNameOf()).Select(use =>
            code.Index.Bind(use.Name.Qualified().Parent!.Parent!.Parent!));
        return passed.Concat(quoted.OfType<IOperation>()).Any(name => !IsOnlyShown(name))
            ? "the method's name is used as data at run time"
            : null;
    }

    private static bool IsOnlyShown(IOperation name) =>
        name.Enclosing<IThrowOperation>() is not null || name.Enclosing<IInvocationOperation>()?.IsLogging() == true;
}

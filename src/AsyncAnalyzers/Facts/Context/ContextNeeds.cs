using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;
using AsyncAnalyzers.Settings;

namespace AsyncAnalyzers.Facts.Context;

/// <summary>Which code has to come back to the context that it started on.</summary>
internal static class ContextNeeds
{
    /// <summary>Whether an <c>await</c> at this place has to keep the context.</summary>
    public static bool NeedsContextAfter(IOperation place, Function function) =>
        AlwaysNeedsContext(function) || UserInterface.UseAfter(place, function.Body, certain: false) is not null;

    /// <summary>The same answer. Where no framework has a context of its own, the type alone gives it.</summary>
    public static bool NeedsContextAfter(IOperation place, ISymbol member, ProjectFacts project) =>
        project.HasScheduler || UserInterface.MayBeUsedIn(member, project)
            ? NeedsContextAfter(place, Function.Around(place, project))
            : IsContextType(member.ContainingType, project, project.SettingsFor(place.Syntax.SyntaxTree));

    /// <summary>What the function is, if it runs on a scheduler that it must never leave.</summary>
    public static string? SchedulerOf(Function function)
    {
        if (!function.Project.HasScheduler) return null;
        foreach (var outer in function.SelfAndOuter())
        {
            if (outer.Symbol?.Parameters.Any(parameter => parameter.Type.Inherits(Role.OrchestrationContext)) == true)
            {
                return "an orchestrator";
            }

            // What is handed to Task.Run has left the scheduler on purpose.
            if (outer.IsLambda && outer.Node.Callee()?.Calls(Known.Task, "Run") == true) return null;
        }

        return function.Body.Owner?.ContainingType is { } type && IsScheduled(type) ? $"'{type.Name}'" : null;
    }

    private static bool IsScheduled(INamedTypeSymbol type) =>
        type.Inherits(Role.Scheduled)
        || type.SelfAndAncestors().Any(ancestor =>
            ancestor.GetAttributes().Any(attribute => attribute.AttributeClass.Is(Role.WorkflowAttribute)));

    /// <summary>Whether the function belongs to a component, a window, a view model or the like.</summary>
    public static bool AlwaysNeedsContext(Function function) =>
        IsContextType(function.Body.Owner?.ContainingType, function.Project, function.Settings) || SchedulerOf(function) is not null;

    /// <summary>Whether the function is replayed by a workflow engine, which knows only its own tasks.</summary>
    public static bool IsOrchestration(Function function) =>
        SchedulerOf(function) is not null && function.Body.Owner?.ContainingType.Inherits(Role.Actor) != true;

    /// <summary>Whether the lambda or method group is handed to a scheduler, or to a factory, other than the default one.</summary>
    public static bool IsStartedOnOwnScheduler(IOperation target) =>
        target is not IInvocationOperation && target.Callee() is { } host && host.TargetMethod.IsUnder(Known.Tasks)
        && (host.Arguments.OfType(Known.TaskScheduler) is { } scheduler
            ? scheduler.Value.Variable()?.Name != "Default"
            : host.Calls(Known.TaskFactory, "StartNew") && !host.IsOnDefaultFactory());

    /// <summary>Whether the function belongs to a window, a component or a view model, and not to a grain or a workflow.</summary>
    public static bool IsUiCode(Function function) => AlwaysNeedsContext(function) && SchedulerOf(function) is null;

    private static bool IsContextType(INamedTypeSymbol? type, ProjectFacts project, UserSettings settings)
    {
        for (; type is not null; type = type.ContainingType)
        {
            if (project.Once(type, static (key, _) =>
                key.Inherits(Role.ThreadBound) || key.Inherits(Role.ContextUser) || IsScheduled(key))
                || settings.IsContextType(type))
            {
                return true;
            }
        }

        return false;
    }
}

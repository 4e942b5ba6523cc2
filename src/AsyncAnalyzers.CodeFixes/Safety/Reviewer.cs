using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.CodeFixes.Rewriting.Signatures;
using AsyncAnalyzers.CodeFixes.Safety.Summaries;

namespace AsyncAnalyzers.CodeFixes.Safety;

/// <summary>Puts each effect to the question that it raises. An answer is the sentence that the user sees.</summary>
internal sealed class Reviewer(Workbench bench) : IReviewer
{
    private readonly SolutionCode code = new(bench);
    private readonly Dictionary<Effect, string?> answers = [];

    private WaitQuestion Waits => code.Part(static owner => new WaitQuestion(owner));

    private ThreadQuestion Threads => code.Part(static owner => new ThreadQuestion(owner));

    private CancellationQuestion Cancellations => code.Part(static owner => new CancellationQuestion(owner));

    private OutcomeQuestion Outcomes => code.Part(static owner => new OutcomeQuestion(owner));

    public string? DoubtAbout(Effect effect) => answers.TryGetValue(effect, out var known) ? known : answers[effect] = Ask(effect);

    private string? Ask(Effect effect) => effect switch
    {
        AddsWait wait => Waits.Ask(wait),
        PutsOffCleanUp wait => Waits.Ask(wait),
        WalksCollection walk => Waits.Ask(walk),
        TakesTurns turns => Waits.Ask(turns),
        StartsAtOnce start => WaitQuestion.Ask(start),
        HandsToUi post => Threads.Ask(post),
        CancelsInstead change => Outcomes.Ask(change),
        Yields change => Threads.Ask(change),
        ChangesAsync change => Threads.Ask(change),
        DropsContext change => Threads.Ask(change),
        KeepsContext change => Threads.Ask(change),
        BlocksOn change => Threads.Ask(change),
        LeavesScheduler change => Threads.Ask(change),
        LetsCancel cancel => Cancellations.Ask(cancel),
        EndsToken end => Cancellations.Ask(end),
        UnwrapsFailure change => Outcomes.Ask(change),
        FillsNullTask change => Outcomes.Ask(change),
        SharesTask change => Outcomes.Ask(change),
        ThrowsEarly change => Outcomes.Ask(change),
        SkipsCatch change => Outcomes.Ask(change),
        CatchesAll change => OutcomeQuestion.Ask(change),
        CallsInstead change => code.Part(static owner => new OtherMethodQuestion(owner)).Ask(change),
        ChangesSignature change => code.Part(static owner => new SignatureQuestion(owner)).Ask(change),
        KeepsFault kept => kept.Reason,
        _ => "no question is known for this change",
    };
}

using AsyncAnalyzers.CodeFixes.Editing;

namespace AsyncAnalyzers.CodeFixes.Rewriting.Signatures;

/// <summary>A family gets another return type, another parameter or another name.</summary>
internal sealed record ChangesSignature(Family Family, bool IsRename) : Effect(Family.Declarations[0].Syntax);

/// <summary>What a plan does to signatures, which the action's title must tell.</summary>
internal sealed class SignatureChanges
{
    public HashSet<Family> Changed { get; } = [];
}

internal static class SignatureTools
{
    extension(Plan plan)
    {
        public SignatureChanges Signatures => plan.Part(static _ => new SignatureChanges());

        /// <summary>Declares the change, and has every mention of the family's namesakes checked, in whichever file.</summary>
        public bool MayChange(Family family, bool isRename = false)
        {
            plan.Signatures.Changed.Add(family);
            foreach (var sibling in plan.Bench.Families.SiblingUses(family))
            {
                plan.Watch(sibling.Name);
                plan.Pin(sibling.Name);
            }

            return plan.May(new ChangesSignature(family, isRename));
        }
    }

    extension(Workbench bench)
    {
        public Families Families => bench.Part(static owner => new Families(owner));
    }
}

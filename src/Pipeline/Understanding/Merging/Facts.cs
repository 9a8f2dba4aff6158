using GiftChat.Pipeline.Understanding.Readers;
using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Understanding.Merging;

/// <summary>Merges who the gift is for, the occasion and the budget: new facts override, the rest is kept.</summary>
internal static class Facts
{
    private const int AdultAge = 18;
    private const int SchoolAge = 8;

    /// <summary>Whether the message turns to someone else, who gets a brief of their own.</summary>
    public static bool AreOfAnother(Brief brief, Statement said)
    {
        if (said.Recipient is not { Standing: >= Standing.Plain } person || said.IsCorrection || said.Message.Has(Cue.Same)
            || brief is { Recipient: null, Age: null })
        {
            return false;
        }

        // "For a boy of 8" may be the brother already spoken of, but not the father.
        var mayDescribe = person is { IsStranger: true, Relation: "child" or "baby" } && Kinship.CanBe(brief.Recipient, SchoolAge) && !(brief.Age >= AdultAge);
        var isOtherRelation = !Kinship.MayBeOne(person.Relation, brief.Recipient) && !mayDescribe;
        var isOtherGender = person.Gender is not null && brief.Gender is not null && person.Gender != brief.Gender;
        var isOtherAge = brief.Age is { } age && (brief.Recipient is null
            ? age < AdultAge && !Kinship.CanBe(person.Relation, age)
            : person.IsStranger && said.Numbers.Age?.Years is { } years && years != age);
        return isOtherRelation || isOtherGender || isOtherAge || person.First.Previous.Is(Cue.Different, Cue.More);
    }

    public static Brief Over(Brief brief, Statement said)
    {
        var person = said.Recipient is { Standing: Standing.Passing, IsStranger: false } && brief.Recipient is not null ? null : said.Recipient;
        var isVaguer = person is { IsStranger: true } || (person?.Relation == "partner" && Kinship.MayBeOne("partner", brief.Recipient));
        var relation = isVaguer ? brief.Recipient ?? person!.Relation : person?.Relation ?? brief.Recipient;
        var kept = Kinship.MayBeOne(relation, brief.Recipient) ? brief : Corrected(brief, relation);
        var stage = kept.Age is null ? person?.Stage ?? said.Stage : null;
        var merged = kept with
        {
            Language = said.Message.Language,
            Recipient = relation,
            Gender = person?.Gender ?? kept.Gender ?? (relation is "parents" or "grandparents" ? null : said.Gender),
            Age = said.Numbers.Age is { } age ? age.Years : kept.Age,
            AgeGroup = said.Numbers.Age?.Group ?? stage ?? kept.AgeGroup,
            Occasion = said.Occasion ?? brief.Occasion,
            Budget = said.Numbers.Budget is { } budget ? Narrowed(brief.Budget, budget) : brief.Budget,
        };

        // A "girl" of 25 is no child.
        var isGrown = person is { IsStranger: true, Relation: "child" or "baby" } && brief.Recipient is null && merged.AgeGroup is "adult" or "senior";
        return isGrown ? merged with { Recipient = null } : merged;
    }

    /// <summary>The same wish for the right person. The age stays if they can be that old.</summary>
    public static Brief Corrected(Brief brief, string? relation) =>
        (brief.Age is { } age && Kinship.CanBe(relation, age) ? brief : brief.Without(BriefField.Age)) with { Recipient = relation, Gender = null };

    // "At least 20" after "up to 50" leaves the 50 standing; a new ceiling is a whole new budget.
    private static Budget Narrowed(Budget? old, Budget stated) => stated is { Min: { } min, Max: null } && old?.Max > min ? old with { Min = min } : stated;
}

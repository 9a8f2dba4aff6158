using GiftChat.Pipeline.Understanding.Readers;
using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Understanding;

/// <summary>Lays what a message says over the previous brief: new facts override, the rest is kept.</summary>
internal static class BriefMerge
{
    private const int AdultAge = 18;

    public static Brief Of(Statement said, Dialogue dialogue) => WithWishes(WithFacts(Dropped(Start(said, dialogue), said), said), said, dialogue.Memory);

    /// <summary>Whether the message turns to someone else, who gets a brief of their own.</summary>
    public static bool IsForAnother(Statement said, Brief brief)
    {
        if (said.Recipient is not { Standing: >= Standing.Plain } person || said.Message.Has(Cue.Correction, Cue.Same))
        {
            return false;
        }

        var isOtherGender = person.Gender is not null && brief.Gender is not null && person.Gender != brief.Gender;
        var isOtherAge = brief.Age is { } age && (brief.Recipient is null ? age < AdultAge && !Kinship.CanBe(person.Relation, age) : said.Numbers.Age?.Years is { } years && years != age && person.IsStranger);
        var isKnown = brief.Recipient is not null || brief.Age is not null;
        return (isKnown && (isOtherGender || isOtherAge)) || (!Kinship.MayBeOne(person.Relation, brief.Recipient) && !(person.IsStranger && IsDescription(person, brief)))
            || (brief.Recipient is not null && person.First.Previous.Is(Cue.Different, Cue.More));
    }

    /// <summary>The recipient, age, occasion and budget of the message over those of the brief.</summary>
    public static Brief WithFacts(Brief brief, Statement said)
    {
        var person = said.Recipient is { Standing: Standing.Passing } && brief.Recipient is not null && !said.Recipient.IsStranger ? null : said.Recipient;
        var age = said.Numbers.Age;
        var isVaguer = person is { IsStranger: true } || (person?.Relation == "partner" && Kinship.MayBeOne("partner", brief.Recipient));
        var relation = isVaguer ? brief.Recipient ?? person!.Relation : person?.Relation ?? brief.Recipient;
        var isChanged = brief.Recipient is not null && !Kinship.MayBeOne(relation, brief.Recipient);
        var keepsAge = !(isChanged && (brief.Age is not { } years || !Kinship.CanBe(relation, years)));
        var stage = age?.Group ?? (brief.Age is not null && keepsAge ? null : person?.Stage ?? said.Stage);
        var merged = brief with
        {
            Language = said.Message.Language,
            Recipient = relation,
            Gender = person?.Gender ?? (isChanged ? null : brief.Gender) ?? (relation is "parents" or "grandparents" ? null : said.Gender),
            Age = age is not null ? age.Years : keepsAge ? brief.Age : null,
            AgeGroup = stage ?? (keepsAge ? brief.AgeGroup : null),
            Occasion = said.Occasion ?? brief.Occasion,
            Budget = said.Numbers.Budget is { } budget ? Narrowed(brief.Budget, budget) : brief.Budget,
        };

        // A "girl" of 25 is no child.
        var isGrown = person is { IsStranger: true, Relation: "child" or "baby" } && brief.Recipient is null && merged.AgeGroup is "adult" or "senior";
        return isGrown ? merged with { Recipient = null } : merged;
    }

    /// <summary>"More like this" keeps who the gift is for and what it may cost.</summary>
    public static Brief Resembling(Brief brief, string productId) =>
        brief with { SimilarTo = productId, Interests = [], ProductType = null, Author = null, IsPopular = false };

    public static Brief Without(Brief brief, BriefField field) => field switch
    {
        BriefField.Recipient => brief with { Recipient = null, Gender = null },
        BriefField.Age => brief with { Age = null, AgeGroup = null },
        BriefField.Occasion => brief with { Occasion = null },
        BriefField.Budget => brief with { Budget = null },
        BriefField.Interests => brief with { Interests = [] },
        BriefField.Exclusions => brief with { Exclusions = [] },
        BriefField.ProductType => brief with { ProductType = null },
        BriefField.Author => brief with { Author = null },
        BriefField.SimilarTo => brief with { SimilarTo = null },
        _ => brief with { IsPopular = false },
    };

    public static Brief Without(Brief brief, Topic topic) => brief with
    {
        Interests = [.. brief.Interests.Where(interest => !interest.IsSame(topic))],
        Exclusions = [.. brief.Exclusions.Where(exclusion => !exclusion.IsSame(topic))],
        ProductType = brief.ProductType?.IsSame(topic) == true ? null : brief.ProductType,
        Author = topic.Label.Equals(brief.Author, StringComparison.OrdinalIgnoreCase) ? null : brief.Author,
    };

    public static IEnumerable<BriefField> DroppedFields(Message message) => message.Values(Cue.Drop)
        .Concat(message.All(Cue.Field).Where(field => field.Behind().Take(3).Concat(field.Ahead().Take(2)).Any(piece => piece.Is(Cue.Forget))).Select(field => field.ValueOf(Cue.Field)!))
        .Select(Enum.Parse<BriefField>);

    // "A boy of 8" may be the brother already spoken of, but not the father.
    private static bool IsDescription(Person stranger, Brief brief) => stranger.Relation is "child" or "baby" && Kinship.CanBe(brief.Recipient, 8) && !(brief.Age >= AdultAge);

    private static Brief Start(Statement said, Dialogue dialogue)
    {
        var blank = new Brief(said.Message.Language);
        if (said.Message.Has(Cue.Restart))
        {
            return blank;
        }

        if (!IsForAnother(said, dialogue.Brief))
        {
            return dialogue.Brief;
        }

        return dialogue.Readings.FirstOrDefault(earlier => said.Message.Has(Cue.Back) && earlier.Brief.Recipient == said.Recipient!.Relation)?.Brief ?? blank;
    }

    private static Brief Dropped(Brief brief, Statement said) =>
        said.Wishes.Forgotten.Concat(said.Wishes.Exclusions).Aggregate(DroppedFields(said.Message).Aggregate(brief, Without), Without);

    // "At least 20" after "up to 50" leaves the 50 standing; a new ceiling is a whole new budget.
    private static Budget Narrowed(Budget? old, Budget stated) => stated is { Min: { } min, Max: null } && old?.Max > min ? old with { Min = min } : stated;

    private static Brief WithWishes(Brief brief, Statement said, Memory memory)
    {
        var (message, wishes) = (said.Message, said.Wishes);
        brief = brief with { Exclusions = [.. Topics.Distinct(brief.Exclusions.Concat(wishes.Exclusions)).TakeLast(Topics.MostInBrief)] };
        var narrowers = memory.Find(brief.ProductType)?.Narrowers ?? [];
        var lasting = brief.Interests.Where(interest => !narrowers.Any(interest.IsSame)).ToList();
        if (!wishes.AsksForAny)
        {
            var earlier = message.Has(Cue.Back) && said.Recipient is null ? memory.Types.LastOrDefault(asked => brief.ProductType?.IsSame(asked.Type) != true) : null;
            var isFresh = message.Has(Cue.Popular) && said.NamesGift;
            return earlier is not null ? brief with { ProductType = earlier.Type, Interests = [.. earlier.Narrowers, .. lasting], SimilarTo = null }
                : isFresh || message.Has(Cue.Different) || (brief.ProductType is null && wishes.Exclusions.Count > 0 && narrowers.Count > 0)
                    ? brief with { ProductType = null, Author = null, SimilarTo = null, Interests = isFresh ? [] : lasting, IsPopular = isFresh || brief.IsPopular }
                    : brief with { IsPopular = brief.IsPopular || message.Has(Cue.Popular) };
        }

        if (message.Has(Cue.Only) && wishes is { ProductType: { } only, Interests: [] } && brief.Interests.Any(only.IsSame))
        {
            return brief with { Interests = [only], SimilarTo = null };
        }

        var isNewType = wishes.ProductType is { } type && brief.ProductType?.IsSame(type) != true;
        var restored = isNewType && message.Has(Cue.Back) ? memory.Find(wishes.ProductType)?.Narrowers ?? [] : [];
        var isSwap = message.Has(Cue.Instead, Cue.Back, Cue.Different, Cue.Gift) && !message.Has(Cue.Also) && !IsOnlyTraits(message);
        var addsUp = message.Has(Cue.Also) || (wishes.Interests.Count == 0 && wishes.Author is null) || (wishes.Interests.Count == wishes.Narrowers.Count && wishes.Author is null && IsOnlyTraits(message));
        var keptInterests = !addsUp ? [] : isNewType ? lasting : brief.Interests;
        var interests = Topics.Distinct(wishes.Interests.Concat(restored).Concat(keptInterests)).Where(interest => wishes.ProductType?.IsSame(interest) != true);
        var named = wishes.Interests.Append(wishes.ProductType).OfType<Topic>().ToList();
        return brief with
        {
            ProductType = wishes.ProductType ?? (isSwap || NamesOtherGoods(message) ? null : brief.ProductType),
            Interests = [.. interests.Take(TopicsReader.MostInterests)],
            Exclusions = [.. brief.Exclusions.Where(exclusion => !named.Exists(exclusion.IsSame))],
            Author = wishes.Author ?? (message.Has(Cue.Also) || (brief.ProductType is null && wishes.Interests.Count == 0 && !isSwap) ? brief.Author : null),
            SimilarTo = null,
            IsPopular = message.Has(Cue.Popular),
        };
    }

    // "What about blue?" is still about the same kind of thing.
    private static bool IsOnlyTraits(Message message) => message.Pieces.All(piece => !piece.IsContent || TopicPhrases.IsGoods(piece) || piece.Topic?.Concept.Kind == TopicKind.Trait);

    // "Mugs or candles" after "books" cannot be books.
    private static bool NamesOtherGoods(Message message) => message.Pieces.Any(piece => TopicPhrases.IsGoods(piece) && !piece.Behind().Any(earlier => earlier.Is(Cue.Not, Cue.Dislike, Cue.Owned)));
}

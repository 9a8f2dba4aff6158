using GiftChat.Pipeline.Understanding.Readers;
using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Understanding.Merging;

/// <summary>Lays what a message says over the previous brief.</summary>
internal static class BriefMerge
{
    public static Brief Of(Statement said, Dialogue dialogue)
    {
        var start = Start(said, dialogue);

        // What came with the product type leaves with it; the other interests are the recipient's own.
        var narrowers = dialogue.Memory.Find(start.ProductType)?.Narrowers ?? [];
        var brief = said.Dropped.Aggregate(start, BriefChanges.Without);
        brief = said.Wishes.Forgotten.Concat(said.Wishes.Exclusions).Aggregate(brief, BriefChanges.Without);
        brief = Facts.Over(brief, said) with { Exclusions = [.. brief.Exclusions.Concat(said.Wishes.Exclusions).TakeLast(Topics.MostInBrief)] };
        var lasting = brief.Interests.Where(interest => !narrowers.Any(interest.IsSame)).ToList();
        return said.Wishes.AsksForAny ? WithWishes(brief, said, dialogue.Memory, lasting) : Steered(brief, said, dialogue.Memory, lasting);
    }

    private static Brief Start(Statement said, Dialogue dialogue)
    {
        var blank = new Brief(said.Message.Language);
        if (said.Message.Has(Cue.Restart))
        {
            return blank;
        }

        if (!Facts.AreOfAnother(dialogue.Brief, said))
        {
            return dialogue.Brief;
        }

        var earlier = dialogue.Readings.FirstOrDefault(reading => reading.Brief.Recipient == said.Recipient!.Relation);
        return said.Message.Has(Cue.Back) && earlier is not null ? earlier.Brief : blank;
    }

    // "Go back", "popular gifts", "a different category".
    private static Brief Steered(Brief brief, Statement said, Memory memory, List<Topic> lasting)
    {
        var message = said.Message;
        var open = brief with { ProductType = null, Author = null, SimilarTo = null, Interests = lasting };
        var earlier = memory.Types.LastOrDefault(asked => brief.ProductType?.IsSame(asked.Type) != true);
        if (message.Has(Cue.Back) && said.Recipient is null && earlier is not null)
        {
            return open with { ProductType = earlier.Type, Interests = [.. earlier.Narrowers, .. lasting] };
        }

        // "Popular gifts" leaves the topic, while "which are popular?" stays on it.
        return message.Has(Cue.Popular) ? (said.NamesGift ? open with { Interests = [] } : brief) with { IsPopular = true }
            : said.WantsAnotherKind ? open
            : brief;
    }

    private static Brief WithWishes(Brief brief, Statement said, Memory memory, List<Topic> lasting)
    {
        var (message, wishes) = (said.Message, said.Wishes);
        if (message.Has(Cue.Only) && wishes is { ProductType: { } only, Interests: [] } && brief.Interests.Any(only.IsSame))
        {
            return brief with { Interests = [only], SimilarTo = null };
        }

        // New interests replace the old ones, unless they are added ("also cats") or only describe ("in blue").
        var isAdded = message.Has(Cue.Also);
        var isNewType = wishes.ProductType is { } type && brief.ProductType?.IsSame(type) != true;
        var isOnlyType = wishes is { Interests: [], Author: null };
        var kept = wishes.IsOnlyTraits && !isAdded ? brief.Interests.Where(interest => !Topics.IsTrait(interest))
            : isAdded || isOnlyType ? isNewType ? lasting : brief.Interests
            : [];
        var restored = isNewType && message.Has(Cue.Back) ? memory.Find(wishes.ProductType)?.Narrowers ?? [] : [];
        var interests = Topics.Distinct([.. wishes.Interests, .. restored, .. kept]).Where(interest => wishes.ProductType?.IsSame(interest) != true);

        // "What about gardening?" and "mugs or candles" leave the old kind of product behind; "he likes history" narrows it.
        var isSwap = message.Has(Cue.Instead, Cue.Back, Cue.Different, Cue.Gift) && !isAdded && !wishes.IsOnlyTraits;
        var keepsAuthor = isAdded || wishes.IsOnlyTraits || (isOnlyType && brief.ProductType is null && !isSwap);
        return brief with
        {
            ProductType = wishes.ProductType ?? (isSwap || wishes.NamesGoods ? null : brief.ProductType),
            Interests = [.. interests.Take(TopicsReader.MostInterests)],
            Exclusions = [.. brief.Exclusions.Where(exclusion => !wishes.Interests.Any(exclusion.IsSame) && wishes.ProductType?.IsSame(exclusion) != true)],
            Author = wishes.Author ?? (keepsAuthor ? brief.Author : null),
            SimilarTo = null,
            IsPopular = message.Has(Cue.Popular),
        };
    }
}

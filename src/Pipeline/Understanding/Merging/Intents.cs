using GiftChat.Pipeline.Understanding.Readers;
using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Understanding.Merging;

/// <summary>Decides what the shopper wants done with a message that is not about a shown card.</summary>
internal static class Intents
{
    public static Reading Read(Statement said, Dialogue dialogue)
    {
        var message = said.Message;
        var kept = dialogue.Brief with { Language = message.Language };
        if (OffTopic.Is(said))
        {
            return new Reading(Intent.OffTopic, message.Has(Cue.OffTopic) ? 0.85 : 0.55, kept);
        }

        var brief = BriefMerge.Of(said, dialogue);
        var confidence = Confidence.Of(said);
        var goesOn = (kept.IsSearchable() || dialogue.Cards.Count > 0) && !message.Has(Cue.Restart) && !Facts.AreOfAnother(kept, said);
        if (goesOn && !message.IsStory && WantsCheaper(message) is { } isCheaper)
        {
            var stepped = isCheaper ? PriceSteps.Cheaper(brief, dialogue.Cards) : PriceSteps.Dearer(brief, dialogue);
            return new Reading(isCheaper ? Intent.Cheaper : Intent.Refine, confidence, said.Numbers.Budget is null ? stepped : brief);
        }

        var wantsOther = goesOn && said.WantsAnotherKind && !said.Wishes.AsksForAny;
        var takesBack = goesOn && (said.Wishes.Forgotten.Count > 0 || message.Has(Cue.Back) || said.Dropped.Any());
        var isNews = said.HasFacts || said.Describes || said.Wishes.AsksForAny || said.Wishes.Exclusions.Count > 0
            || message.Has(Cue.Popular) || wantsOther || takesBack;

        // "More candles" while candles are on show is no news.
        if (goesOn && !wantsOther && message.Has(Cue.More, Cue.Similar) && (!isNews || kept.IsSame(brief)))
        {
            return new Reading(Intent.ShowMore, confidence, kept);
        }

        return isNews
            ? new Reading(goesOn && dialogue.Cards.Count > 0 ? Intent.Refine : Intent.Search, confidence, brief) { WantsOtherCategory = wantsOther }
            : SmallTalk.Read(message, dialogue, brief);
    }

    /// <summary>False for dearer, null when price is not spoken of. The last word counts: "these look cheap, show me something nicer".</summary>
    private static bool? WantsCheaper(Message message)
    {
        if (message.Pieces.LastOrDefault(piece => !piece.IsTaken && piece.Is(Cue.Cheaper, Cue.Dearer)) is not { } word)
        {
            return null;
        }

        var isDenied = word.ValueOf(Cue.Cheaper) != "complaint" && word.Before(piece => piece.Is(Cue.Adverb)).Is(Cue.Not);
        return word.Is(Cue.Cheaper) != isDenied;
    }
}

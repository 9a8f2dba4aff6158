using GiftChat.Pipeline.Understanding.Readers;
using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Understanding.Merging;

/// <summary>Reads a message that brings nothing new: thanks, a greeting, a shrug, "I need a gift", nonsense.</summary>
internal static class SmallTalk
{
    private const int MostQuestions = 2;

    public static Reading Read(Message message, Dialogue dialogue, Brief brief)
    {
        var hasCards = dialogue.Cards.Count > 0 && !message.Has(Cue.Restart);
        var wasAsked = dialogue.Readings is [{ Intent: Intent.Clarify }, ..];
        var wantsGift = message.Has(Cue.Gift, Cue.Want, Cue.Give, Cue.Stranger, Cue.More, Cue.Cheaper, Cue.Dearer)
            || message.Has(Cue.Different, Cue.Restart, Cue.Forget, Cue.Drop);
        var unread = message.Pieces.Count(piece => piece.IsPlain);
        if (message.Has(Cue.Thanks) && !message.Has(Cue.Skip, Cue.But) && (hasCards || !wantsGift))
        {
            return new Reading(Intent.Thanks, 0.9, brief);
        }

        var declines = wasAsked && message.Has(Cue.No) && unread == 0 && !wantsGift;
        if (declines || message.Has(Cue.Skip, "now") || (message.Has(Cue.Skip) && (wasAsked || hasCards)))
        {
            return SearchNow(brief);
        }

        if (message.Has(Cue.Greeting) && !wantsGift)
        {
            return new Reading(Intent.Greeting, 0.95, brief);
        }

        // A verdict on the cards that is not praise: "these are a bit naff".
        var isVerdict = unread == 1 && message.Has(Cue.Them) && !message.Has(Cue.Yes, Cue.Like);
        if (hasCards && unread <= 1 && (wantsGift || isVerdict || message.Has(Cue.Dislike, Cue.Not, Cue.No) || message.Has(Cue.Yes, "please")))
        {
            return new Reading(Intent.ShowMore, unread == 0 ? 0.7 : 0.5, brief);
        }

        if (hasCards && unread == 0 && message.Has(Cue.Yes))
        {
            return new Reading(Intent.Thanks, 0.7, brief);
        }

        var makesSense = wantsGift || (unread == 0 && message.WordCount > 0) || message.Has(Cue.Pronoun, Cue.Like, Cue.Skip);
        if (makesSense && brief.IsSearchable() && (hasCards || wasAsked))
        {
            return new Reading(Intent.Refine, 0.4, brief);
        }

        if (dialogue.Memory.QuestionsAsked >= MostQuestions)
        {
            return hasCards ? new Reading(Intent.OffTopic, 0.4, brief) : SearchNow(brief);
        }

        var field = dialogue.AskedFor == BriefField.Recipient ? BriefField.Interests : BriefField.Recipient;
        return new Reading(Intent.Clarify, makesSense && unread <= 1 ? 0.85 : 0.3, brief) { AskFor = makesSense ? field : null };
    }

    // With nothing to go on, what others buy is the best guess.
    private static Reading SearchNow(Brief brief) => new(Intent.Search, 0.9, brief.IsSearchable() ? brief : brief with { IsPopular = true });
}

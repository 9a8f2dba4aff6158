using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Understanding;

/// <summary>Decides what the shopper wants done with a message that is not about a shown card.</summary>
internal static class Intents
{
    private const int MostQuestions = 2;

    public static Reading Read(Statement said, Dialogue dialogue)
    {
        var message = said.Message;
        var kept = dialogue.Brief with { Language = message.Language };
        if (IsOffTopic(said))
        {
            return new Reading(Intent.OffTopic, message.Has(Cue.OffTopic) ? 0.85 : 0.55, kept);
        }

        var brief = BriefMerge.Of(said, dialogue);
        var goesOn = IsSearchable(dialogue.Brief) || dialogue.Cards.Count > 0;
        var isAfresh = !goesOn || message.Has(Cue.Restart) || BriefMerge.IsForAnother(said, dialogue.Brief);
        var confidence = Confidence.Of(said);
        if (!isAfresh && !message.IsStory && WantsCheaper(message) is { } isCheaper)
        {
            var stepped = said.Numbers.Budget is not null ? brief : isCheaper ? PriceSteps.Cheaper(brief, dialogue.Cards) : PriceSteps.Dearer(brief, dialogue.Cards);
            return new Reading(isCheaper ? Intent.Cheaper : Intent.Refine, confidence, stepped);
        }

        var isNews = said.HasFacts || said.Wishes.AsksForAny || said.Wishes.Exclusions.Count > 0 || message.Has(Cue.Popular)
            || (goesOn && (!said.Wishes.IsEmpty || message.Has(Cue.Back) || BriefMerge.DroppedFields(message).Any()));
        var wantsOther = !isAfresh && message.Has(Cue.Different) && !said.Wishes.AsksForAny;
        var wantsMore = !isAfresh && message.Has(Cue.More, Cue.Similar) && !wantsOther;
        if (wantsMore && (!isNews || IsUnchanged(dialogue.Brief, brief)))
        {
            return new Reading(Intent.ShowMore, confidence, isNews ? kept : brief);
        }

        if (isNews || wantsOther)
        {
            var intent = isAfresh || dialogue.Cards.Count == 0 ? Intent.Search : Intent.Refine;
            return new Reading(intent, confidence, brief) { WantsOtherCategory = wantsOther };
        }

        return WithoutNews(said, dialogue, brief);
    }

    public static bool IsSearchable(Brief brief) => brief is not
    {
        Recipient: null, Gender: null, AgeGroup: null, Age: null, Occasion: null, Budget: null,
        Interests: [], Exclusions: [], ProductType: null, Author: null, SimilarTo: null, IsPopular: false,
    };

    /// <summary>With nothing to go on, what others buy is the best guess.</summary>
    public static Reading SearchNow(Brief brief) => new(Intent.Search, 0.9, IsSearchable(brief) ? brief : brief with { IsPopular = true });

    /// <summary>False for dearer, and null when price is not spoken of. The last word on it counts: "these look cheap, show me something nicer".</summary>
    private static bool? WantsCheaper(Message message) => message.Pieces.LastOrDefault(piece => !piece.IsTaken && piece.Is(Cue.Cheaper, Cue.Dearer)) is { } word
        ? word.Is(Cue.Cheaper) != (word.ValueOf(Cue.Cheaper) != "complaint" && word.Before(piece => piece.Is(Cue.Adverb)).Is(Cue.Not))
        : null;

    private static Reading WithoutNews(Statement said, Dialogue dialogue, Brief brief)
    {
        var message = said.Message;
        var hasCards = dialogue.Cards.Count > 0 && !message.Has(Cue.Restart);
        var asksForGift = message.Has(Cue.Gift, Cue.Want, Cue.Give, Cue.More, Cue.Cheaper, Cue.Dearer, Cue.Different, Cue.Restart, Cue.Stranger, Cue.Forget, Cue.Drop);
        var unread = message.Pieces.Count(piece => piece.IsPlain);
        var wasAsked = dialogue.Readings is [{ Intent: Intent.Clarify }, ..];
        if (message.Has(Cue.Thanks) && !message.Has(Cue.Skip, Cue.But) && (hasCards || !asksForGift))
        {
            return new Reading(Intent.Thanks, 0.9, brief);
        }

        if (message.Has(Cue.Skip) && (wasAsked || hasCards || message.Values(Cue.Skip).Any()) || (wasAsked && message.Has(Cue.No) && unread == 0 && !asksForGift))
        {
            return SearchNow(brief);
        }

        if (message.Has(Cue.Greeting) && !asksForGift)
        {
            return new Reading(Intent.Greeting, 0.95, brief);
        }

        if (hasCards && (asksForGift || message.Has(Cue.Dislike, Cue.Not, Cue.No)) && unread <= 1)
        {
            return new Reading(Intent.ShowMore, unread == 0 ? 0.7 : 0.5, brief);
        }

        if (hasCards && message.Has(Cue.Yes) && unread == 0)
        {
            return message.Values(Cue.Yes).Contains("please") ? new Reading(Intent.ShowMore, 0.6, brief) : new Reading(Intent.Thanks, 0.7, brief);
        }

        var makesSense = asksForGift || (unread == 0 && message.WordCount > 0) || message.Has(Cue.Pronoun, Cue.Like, Cue.Skip);
        var asked = dialogue.Memory.QuestionsAsked;
        if (makesSense && IsSearchable(brief) && (hasCards || wasAsked))
        {
            return new Reading(Intent.Refine, 0.4, brief);
        }

        if (asked >= MostQuestions)
        {
            return hasCards ? new Reading(Intent.OffTopic, 0.4, brief) : SearchNow(brief);
        }

        var field = !makesSense ? (BriefField?)null : asked == 0 || dialogue.AskedFor != BriefField.Recipient ? BriefField.Recipient : BriefField.Interests;
        return new Reading(Intent.Clarify, makesSense && unread <= 1 ? 0.85 : 0.3, brief) { AskFor = field };
    }

    private static bool IsOffTopic(Statement said)
    {
        var message = said.Message;
        var isAboutGifts = said.NamesGift || said.Wishes.IsCued || said.Numbers.Budget is not null && said.Numbers.Currency.Count > 0;
        if (message.Values(Cue.OffTopic).Contains("task"))
        {
            return !isAboutGifts && !message.IsStory;
        }

        if (isAboutGifts || said.Recipient is { IsStranger: false } || said.Occasion is not null || message.Has(Cue.Old))
        {
            return false;
        }

        if (said.IsQuestion && message.Values(Cue.Aspect).Contains(nameof(Aspect.Delivery)))
        {
            return true;
        }

        var isRequest = message.Has(Cue.Gift, Cue.Want, Cue.Give, Cue.For, Cue.Popular, Cue.More, Cue.Cheaper, Cue.Dearer, Cue.Different, Cue.Greeting, Cue.Skip, Cue.Max, Cue.Min, Cue.Budget, Cue.Drop);
        var isGeneralQuestion = said.Opener?.ValueOf(Cue.Asks) == "open" && !isRequest && said.Wishes is { ProductType: null, Author: null };
        var isChat = !isRequest && !said.HasFacts && said.Wishes.IsEmpty && !message.Has(Cue.Thanks, Cue.Pronoun, Cue.Like, Cue.Not, Cue.Dislike)
            && message.WordCount >= 4 && message.Pieces.Any(piece => piece.IsPlain) && message.Pieces.Count(piece => piece.Tokens[0].Lexicon is not null) * 2 > message.Pieces.Count;
        return (message.Has(Cue.OffTopic) && said.Wishes.ProductType is null) || isGeneralQuestion || isChat;
    }

    // "More candles" while candles are on show.
    private static bool IsUnchanged(Brief before, Brief after) =>
        (before.Recipient, before.Age, before.Occasion, before.Budget, before.Author, before.IsPopular) == (after.Recipient, after.Age, after.Occasion, after.Budget, after.Author, after.IsPopular)
        && before.Exclusions.Count == after.Exclusions.Count && Named(after).ToHashSet().SetEquals(Named(before));

    private static IEnumerable<string?> Named(Brief brief) => brief.Interests.Append(brief.ProductType).OfType<Topic>().Select(topic => topic.Terms.Count > 0 ? topic.Terms[0] : null);
}

using GiftChat.Pipeline.Answering;
using GiftChat.Pipeline.Understanding.Readers;
using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Understanding.Merging;

/// <summary>Reads a message that is about the cards already shown: a question, a comparison, "more like that", "more by her".</summary>
internal sealed class CardTalk
{
    private readonly Statement said;
    private readonly Message message;
    private readonly Dialogue dialogue;
    private readonly Brief kept;
    private readonly NamedCards named;

    // The cards pointed at by position or by name, and those that a pronoun stands for when there are none.
    private readonly IReadOnlyList<Card> pointed, meant;

    private CardTalk(Statement said, Dialogue dialogue)
    {
        (this.said, this.dialogue, message) = (said, dialogue, said.Message);
        kept = dialogue.Brief with { Language = message.Language };
        named = CardReferences.ByName(message, dialogue);
        var lacksPartner = said.Pointed.Count == 1 && message.Has(Cue.Compare);
        pointed = said.Pointed.Count == 0 || lacksPartner ? [.. said.Pointed.Union(named.Cards)] : said.Pointed;
        meant = pointed.Count > 0 ? pointed : CardReferences.ByPronoun(message, dialogue);
    }

    // It asks for something that no card is.
    private bool IsNewWish => pointed.Count == 0 && said.Wishes.AsksForAny;

    /// <summary>Null when the message is about something else.</summary>
    public static Reading? Read(Statement said, Dialogue dialogue)
    {
        if (said.Message.IsStory)
        {
            return null;
        }

        if (PointsAtNothing(said, dialogue))
        {
            return new Reading(Intent.ProductQuestion, 0.7, dialogue.Brief with { Language = said.Message.Language });
        }

        if (dialogue.Cards.Count == 0)
        {
            return null;
        }

        var talk = new CardTalk(said, dialogue);
        return talk.SameMaker() ?? talk.Similar() ?? talk.Comparison() ?? (talk.TurnsDown() ? talk.Replacement() : talk.Choice() ?? talk.Question());
    }

    // "The third one" of two cards, and "compare them" or "is it washable?" before any.
    private static bool PointsAtNothing(Statement said, Dialogue dialogue)
    {
        var message = said.Message;
        var isBeyond = message.All(Cue.Ordinal).Any(place => place.Number > dialogue.Cards.Count && place.Next.IsPunctuation
            && (place.Previous.ValueOf(Cue.Article) == "definite" || message.Pieces.Count == 1));
        var isEarly = dialogue is { Cards: [], Readings: [_, ..] }
            && (said.Opener?.Next.Is(Cue.It, Cue.Them) == true || (message.Has(Cue.Compare) && message.Has(Cue.Them)));
        return (isBeyond || isEarly) && said is { HasFacts: false, NamesGift: false, Pointed: [] };
    }

    private Reading? SameMaker()
    {
        if (!message.Has(Cue.SameMaker) || said.Wishes.Author is not null)
        {
            return null;
        }

        var brands = meant.Select(card => card.Brand).Where(brand => !string.IsNullOrEmpty(brand)).ToList();
        var maker = meant.Count == 1 ? brands.FirstOrDefault() ?? kept.Author : kept.Author ?? brands.FirstOrDefault();
        var brief = Facts.Over(kept, said) with { Author = maker, Interests = [], SimilarTo = null, ProductType = said.Wishes.ProductType };
        return maker is null ? null : new Reading(Intent.Refine, meant.Count == 1 || kept.Author is not null ? 0.9 : 0.55, brief);
    }

    private Reading? Similar()
    {
        if (!message.Has(Cue.Similar) || IsNewWish || message.Has(Cue.Not, Cue.Dislike) || (meant.Count > 1 && said.Pointed.Count == 0))
        {
            return null;
        }

        var similar = Facts.Over(kept, said).Resembling(meant[0].Id);
        return message.Has(Cue.Cheaper)
            ? new Reading(Intent.Cheaper, 0.9, PriceSteps.Cheaper(similar, dialogue.Cards, than: meant[0]))
            : new Reading(Intent.Refine, 0.9, similar);
    }

    private Reading? Comparison()
    {
        var compares = message.Has(Cue.Compare) || (said.Pointed.Count > 1 && message.Has(Cue.Or, Cue.Different));
        var cards = meant.Count > 1 ? meant : dialogue.Focus is [var focus] && focus != meant[0] ? [focus, meant[0]] : dialogue.Cards;
        if (!compares || (IsNewWish && !said.IsQuestion) || (cards.Count < 2 && said.IsQuestion))
        {
            return null;
        }

        var question = QuestionReader.Read(said, named.Words);
        return About(Intent.Compare, cards) with { Question = question.Aspect == Aspect.Overview ? null : question };
    }

    // "Not the first one", "she already has the second".
    private bool TurnsDown() => said.Pointed.Count > 0 && !said.IsQuestion && message.Has(Cue.Dislike, Cue.Owned, Cue.Has, Cue.Not);

    private Reading? Replacement() => said.Wishes.AsksForAny || message.Has(Cue.Cheaper) ? null : new Reading(Intent.ShowMore, 0.7, Facts.Over(kept, said));

    private Reading? Choice()
    {
        var isPleased = said.Pointed.Count > 0 && message.Has(Cue.Thanks) && !message.Has(Cue.Aspect, Cue.More, Cue.Cheaper, Cue.Dearer, Cue.But);
        return (message.Has(Cue.Choose) || isPleased) && !said.IsQuestion && !IsNewWish ? About(Intent.Thanks, pointed) : null;
    }

    private Reading? Question() => QuestionReader.IsAboutCards(said, named)
        ? About(Intent.ProductQuestion, meant) with { Question = QuestionReader.Read(said, said.Pointed.Count > 0 ? [] : named.Words) }
        : null;

    private Reading About(Intent intent, IEnumerable<Card> cards) => new(intent, 0.85, kept) { About = [.. cards.Select(card => card.Id)] };
}

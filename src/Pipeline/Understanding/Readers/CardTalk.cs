using GiftChat.Pipeline.Answering;
using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Understanding.Readers;

/// <summary>Reads a message that is about the cards already shown: a question, a comparison, "more like that", "more by her".</summary>
internal static class CardTalk
{
    /// <summary>Null when the message is about something else.</summary>
    public static Reading? Read(Statement said, Dialogue dialogue)
    {
        var message = said.Message;
        if (dialogue.Cards.Count == 0 || message.IsStory)
        {
            return null;
        }

        var (named, nameWords) = CardReferences.ByName(message, dialogue);
        var pointed = said.Pointed.Count > 0 && (!message.Has(Cue.Compare) || said.Pointed.Count > 1) ? said.Pointed : [.. said.Pointed.Union(named)];
        var meant = pointed.Count > 0 ? pointed : CardReferences.ByPronoun(message, dialogue);
        var isUnnamedWish = pointed.Count == 0 && said.Wishes.AsksForAny;
        var kept = dialogue.Brief with { Language = message.Language };
        if (message.Has(Cue.SameMaker) && said.Wishes.Author is null && Maker(said.Pointed.Count > 0 ? meant : [], meant, kept) is { } maker)
        {
            return new Reading(Intent.Refine, 0.9, BriefMerge.WithFacts(kept, said) with { Author = maker, Interests = [], SimilarTo = null, ProductType = said.Wishes.ProductType });
        }

        if (message.Has(Cue.Similar) && !isUnnamedWish && !message.Has(Cue.Not, Cue.Dislike) && (meant.Count == 1 || said.Pointed.Count > 0))
        {
            var similar = BriefMerge.Resembling(BriefMerge.WithFacts(kept, said), meant[0].Id);
            return message.Has(Cue.Cheaper) ? new Reading(Intent.Cheaper, 0.9, PriceSteps.Cheaper(similar, [meant[0], .. dialogue.Cards], meant[0])) : new Reading(Intent.Refine, 0.9, similar);
        }

        if (message.Has(Cue.Compare) && !(isUnnamedWish && !said.IsQuestion) && (meant.Count > 1 || dialogue.Cards.Count > 1))
        {
            var pair = meant.Count > 1 ? meant : said.Pointed.Count == 1 && dialogue.Focus is [var focus] && focus != meant[0] ? [focus, meant[0]] : dialogue.Cards;
            return About(Intent.Compare, pair, kept) with { Question = Question(said, nameWords) is { Aspect: not Aspect.Overview } asked ? asked : null };
        }

        if (said.Pointed.Count > 0 && (message.Has(Cue.Dislike, Cue.Owned, Cue.Has) || message.Has(Cue.Not)) && !said.IsQuestion)
        {
            return said.Wishes.AsksForAny || message.Has(Cue.Cheaper) ? null : new Reading(Intent.ShowMore, 0.7, BriefMerge.WithFacts(kept, said));
        }

        if (message.Has(Cue.Choose) && !said.IsQuestion && !isUnnamedWish)
        {
            return About(Intent.Thanks, pointed, kept);
        }

        return IsQuestion(said, named, nameWords) ? About(Intent.ProductQuestion, meant, kept) with { Question = Question(said, said.Pointed.Count > 0 ? [] : nameWords) } : null;
    }

    private static Reading About(Intent intent, IEnumerable<Card> cards, Brief brief) => new(intent, 0.85, brief) { About = [.. cards.Select(card => card.Id)] };

    private static string? Maker(IReadOnlyList<Card> pointed, IReadOnlyList<Card> meant, Brief brief) =>
        pointed.Select(card => card.Brand).Append(meant.Count == 1 ? meant[0].Brand : null).Append(brief.Author).Concat(meant.Select(card => card.Brand))
            .FirstOrDefault(brand => !string.IsNullOrEmpty(brand));

    private static bool IsQuestion(Statement said, List<Card> named, List<Piece> nameWords)
    {
        var message = said.Message;
        if (message.Has(Cue.Cheaper, Cue.Dearer, Cue.Different, Cue.Popular, Cue.Back, Cue.Similar))
        {
            return false;
        }

        if (said.Pointed.Count > 0)
        {
            return true;
        }

        var hasAspect = message.Has(Cue.Aspect);
        var isOverview = message.Values(Cue.Aspect).Contains(nameof(Aspect.Overview));
        if (!(said.IsQuestion || isOverview) || said.Numbers.Budget is not null || (!hasAspect && message.Has(Cue.Want, Cue.More)))
        {
            return false;
        }

        var hasPronoun = message.Pieces.Any(piece => piece.Is(Cue.It, Cue.Them) && (hasAspect || piece.Behind().Take(4).Any(earlier => earlier.Is(Cue.Asks))));
        var isDefinite = nameWords.Exists(word => word.Previous.Is(Cue.It, Cue.Them) || word.Previous.ValueOf(Cue.Article) == "definite");
        var isOpened = message.Has(Cue.Asks) && !message.Has(Cue.Gift, Cue.Like);
        return hasPronoun || (named.Count > 0 && (hasAspect || isDefinite || (isOpened && !nameWords[0].IsPlural)))
            || (hasAspect && !message.Has(Cue.Want, Cue.Gift) && said.Wishes.ProductType is null && !said.Wishes.IsCued && said.Recipient is null);
    }

    private static ProductQuestion Question(Statement said, List<Piece> nameWords)
    {
        var message = said.Message;
        var aspects = message.Values(Cue.Aspect).Select(Enum.Parse<Aspect>).ToList();
        var subject = message.Pieces.Where(piece => piece.IsContent && !piece.IsTaken && !piece.Is(Cue.Aspect) && !nameWords.Contains(piece) && !piece.Previous.IsTaken).ToList();
        subject = subject.Count > 0 ? subject : [.. message.Pieces.Where(piece => piece.IsContent && piece.Previous.IsTaken && !piece.Is(Cue.Aspect) && !TopicPhrases.IsGoods(piece))];
        if (said.Numbers.Age?.Years is { } age)
        {
            return new ProductQuestion(Aspect.Age, Age: age);
        }

        if (said.Recipient is { IsStranger: true, Stage: not null } or { Relation: "child" or "baby" })
        {
            return new ProductQuestion(Aspect.Age);
        }

        if (aspects.Find(aspect => aspect is not (Aspect.Overview or Aspect.Why)) is not Aspect.Overview and var specific)
        {
            return new ProductQuestion(specific);
        }

        return aspects.Count == 0 && said.IsQuestion && subject.Count > 0 ? new ProductQuestion(Aspect.Other, Topics.Of([subject.Find(piece => piece.Topic is not null) ?? subject[0]], message.Language))
            : new ProductQuestion(aspects.Contains(Aspect.Why) || (said.IsQuestion && (said.Recipient is not null || message.Has(Cue.Like))) ? Aspect.Why : Aspect.Overview);
    }
}

using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Understanding.Readers;

/// <summary>Tells a question about a shown card from a new request, and reads what it asks.</summary>
internal static class QuestionReader
{
    public static bool IsAboutCards(Statement said, NamedCards named)
    {
        var message = said.Message;
        if (message.Has(Cue.Cheaper, Cue.Dearer, Cue.Different, Cue.Popular, Cue.Back, Cue.Similar))
        {
            return false;
        }

        var hasAspect = message.Has(Cue.Aspect);
        var asks = said.IsQuestion || message.Has(Cue.Aspect, nameof(Aspect.Overview));

        // "Do you have books?" is a request, while "does it need batteries?" is not.
        var isRequest = !hasAspect && message.Has(Cue.Want, Cue.More) && said.Opener?.Next.Is(Cue.It, Cue.Them) != true;
        if (said.Pointed.Count > 0 || !asks || isRequest || said.Numbers.Budget is not null)
        {
            return said.Pointed.Count > 0;
        }

        var byPronoun = message.Pieces.Any(piece => piece.Is(Cue.It, Cue.Them) && (hasAspect || piece.Behind().Take(4).Any(earlier => earlier.Is(Cue.Asks))));
        var byName = named.Words is [var first, ..]
            && (hasAspect || named.Words.Any(IsDefinite) || (message.Has(Cue.Asks) && !message.Has(Cue.Gift, Cue.Like) && IsBaseForm(first)));
        var byAspect = hasAspect && !message.Has(Cue.Want, Cue.Gift) && said is { Recipient: null, Wishes: { ProductType: null, IsCued: false } };
        return byPronoun || byName || byAspect;
    }

    /// <param name="nameWords">The words that only say which card is meant.</param>
    public static ProductQuestion Read(Statement said, IReadOnlyList<Piece> nameWords)
    {
        var message = said.Message;
        if (said.Numbers.Age?.Years is not null || said.Recipient is { IsStranger: true, Stage: not null } or { Relation: "child" or "baby" })
        {
            return new ProductQuestion(Aspect.Age, Age: said.Numbers.Age?.Years);
        }

        var aspects = message.Values(Cue.Aspect).Select(Enum.Parse<Aspect>).OrderBy(aspect => aspect is Aspect.Overview or Aspect.Why).ToList();
        if (aspects.Count > 0 || !said.IsQuestion)
        {
            return new ProductQuestion(aspects.FirstOrDefault(Aspect.Overview));
        }

        // The "book" of "the second book" is not what is asked about.
        var words = message.Pieces.Where(piece => piece.IsContent && !piece.IsTaken && !nameWords.Contains(piece)
            && !(piece.IsGoods && piece.Previous.IsTaken));
        return words.OrderBy(piece => piece.Topic is null && piece.Class is not (WordClass.Thing or WordClass.Noun)).FirstOrDefault() is { } subject
            ? new ProductQuestion(Aspect.Other, Topics.Of([subject], message.Language))
            : new ProductQuestion(said.Recipient is not null || message.Has(Cue.Like, Cue.Want) ? Aspect.Why : Aspect.Overview);
    }

    private static bool IsDefinite(Piece word) => word.Previous.Is(Cue.It, Cue.Them) || word.Previous.ValueOf(Cue.Article) == "definite";

    // Without articles, "kas teekann on…" speaks of the teapot shown and "kas teekanne on" asks for teapots.
    private static bool IsBaseForm(Piece word) => word.Topic is null || word.Topic.Lemma.Length == word.Text.Length;
}

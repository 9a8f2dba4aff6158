using System.Text.RegularExpressions;
using GiftChat.Pipeline.Catalog;
using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Search;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.Pipeline.Answering.Writing;

/// <summary>Answers a question about one shown product from its listing as it is now, or says that the listing is silent.</summary>
internal sealed class ProductAnswer(Situation now, Card card, Product listed)
{
    private const int QuoteLength = 160;
    private const int OverviewLength = 300;
    private const int OldestChild = 12;

    private readonly Product product = listed.In(now.Brief.Language);

    public static IEnumerable<string> Paragraphs(Situation now)
    {
        var question = now.Reading.Question ?? new(Aspect.Overview);
        var answers = now.Subjects
            .Select(card => (card.Name, Of: now.Index.Find(card.Id) is { } product ? new ProductAnswer(now, card, product) : null)).ToList();
        return question is { Aspect: Aspect.Other, Subject: { } subject } && answers.Count > 1
            && answers.TrueForAll(answer => answer.Of is not null && answer.Of.Mention(subject) is null)
            ? [now.Say["about.silent.all", ("topic", subject.Label)]]
            : answers.Select(answer => answer.Of?.To(question) ?? now.Say["about.gone", ("name", answer.Name)]);
    }

    private string To(ProductQuestion question) => question.Aspect switch
    {
        Aspect.Price => Wording.Join(Say("price"), PriceChange(), SoldOut()),
        Aspect.Age => Age(question.Age ?? now.Brief.Age),
        Aspect.Size or Aspect.Material or Aspect.Colour =>
            Quote(Clues.For(IsBook() ? "Binding" : $"{question.Aspect}"), question.Aspect) ?? Say($"silent.{question.Aspect}"),
        Aspect.Maker => product.Brand == "" ? Say("silent.Maker") : Say("maker", ("brand", product.Brand)),
        Aspect.Stock => SoldOut() ?? Say("in-stock"),
        Aspect.Delivery => (IsBook() ? null : Quote(Clues.For("Delivery"), question.Aspect)) ?? Say("silent.Delivery"),
        Aspect.Why => Wording.Join(Say("why", ("reason", card.Reason)), now.Brief.Budget?.Allows(product.Price) == true ? Say("why.budget") : null),
        Aspect.Other when question.Subject is { } subject => Mention(subject) ?? Say("silent.Other", ("topic", subject.Label)),
        Aspect.Other => Wording.Join(Say("unsure"), Description()),
        _ => Wording.Join(product.Brand == "" ? Say("price") : Say("overview", ("brand", product.Brand)), SoldOut(), Description()),
    };

    private string Say(string key, params (string Name, object Value)[] values) =>
        now.Say[$"about.{key}", [("name", card.Name), ("price", now.Price(product.Price)), .. values]];

    private string? SoldOut() => product.InStock ? null : Say("sold-out");

    private string? PriceChange() => product.Price == card.Price ? null : Say("price.changed", ("old", now.Phrases.Price(card.Price, card.Currency)));

    private string Description() => product switch
    {
        _ when Listing.Summary(Listing.WithoutBoilerplate(product, now.Index), OverviewLength) is { } summary => Say("description", ("quote", summary)),
        _ when Listing.Categories(product) is [.., var category] => Say("bare.category", ("category", category)),
        _ => Say("bare"),
    };

    private string Age(int? age)
    {
        if (AgeRange.StatedIn(listed) is not { } stated)
        {
            var warning = age is { } asked
                ? ChildSafety.Allows(listed, asked) ? null : Say("age.unsafe", ("count", asked))
                : ChildSafety.Allows(listed, OldestChild) ? null : Say("age.grown-up");
            return Wording.Join(Say("silent.Age"), warning);
        }

        return Wording.Join(
            Say("age", ("ages", stated.Describe(now.Phrases))),
            age is { } years ? Say(AgeVerdict(stated, years), ("count", years)) : null);
    }

    private string AgeVerdict(AgeRange stated, int age) =>
        age < stated.Min ? "age.young" : age > stated.Max ? "age.old" : ChildSafety.Allows(listed, age) ? "age.fits" : "age.unsafe";

    private bool IsBook() => Clues.For("Book").IsMatch(listed.Category);

    /// <summary>The whole phrase if the listing has it, or else any longer word of it in any ending.</summary>
    private string? Mention(Topic subject)
    {
        List<string> phrases = [.. subject.Terms.Append(subject.Label)
            .Select(term => PlainText.OneLine(term.Replace('*', ' ').Replace('#', ' '))).Where(term => term != "")];
        List<string> stems = [.. phrases.SelectMany(phrase => phrase.Split(' '))
            .Where(word => word.Length > 4).Select(word => word[..Math.Max(4, word.Length - 3)] + "*")];
        return new[] { phrases, stems }.Where(words => words.Count > 0)
            .Select(words => Quote(Clues.Matching(words), Aspect.Other)).FirstOrDefault(quote => quote is not null);
    }

    // The shopper's language is read first, then the shop's own text, which may say more than its translation.
    private string? Quote(Regex clue, Aspect aspect)
    {
        if (aspect == Aspect.Colour && IsBook())
        {
            return null;
        }

        return new[] { product, listed }.Select(text => FromDescription(text, clue) ?? FromName(text, clue)).FirstOrDefault(answer => answer is not null);
    }

    private string? FromDescription(Product text, Regex clue) => Listing.Sentences(text)
        .Select(sentence => clue.Match(sentence) is { Success: true } hit ? Listing.Excerpt(sentence, hit.Index, QuoteLength) : null)
        .OfType<string>().Distinct().Take(2).ToList() is [_, ..] quotes
        ? Say("says", ("quotes", now.Quoted(quotes)))
        : null;

    private string? FromName(Product text, Regex clue) => clue.Matches(ReadableName.Of(text))
        .Select(hit => hit.Value.Trim()).Distinct().ToList() is [_, ..] words
        ? Say("name-says", ("quotes", now.Quoted(words)))
        : null;
}

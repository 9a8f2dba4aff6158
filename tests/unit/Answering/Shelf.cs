using GiftChat.Pipeline.Answering;
using GiftChat.Pipeline.Answering.Writing;
using GiftChat.Pipeline.Catalog;
using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Search;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.UnitTests.Answering;

/// <summary>A tiny shop, and situations built by hand, so that wording is tested apart from reading and search.</summary>
internal static class Shelf
{
    public static readonly Product Trowel = new("trowel", "Hand trowel", 12.90m)
    {
        Category = "Garden > Tools",
        Brand = "Mossgate",
        Description = "Polished steel blade with an ash handle. 32 cm long. Dishwasher safe.",
        Popularity = 900,
        Translations = [new("et", "Istutuskühvel", "Poleeritud terasest laba. Pikkus 32 cm.", "Aed > Tööriistad")],
    };

    public static readonly Product Sign = new("sign", "RED GARDEN SIGN", 3m) { Popularity = 5 };
    public static readonly Product Kite = new("kite", "Box kite", 20m) { Description = "Flies in a light breeze. Ages 6+.", Popularity = 4 };
    public static readonly Product Whisky = new("whisky", "Single malt whisky", 45m) { InStock = false };

    public static readonly Product Novel = new("novel", "The Long Way", 9m)
    {
        Category = "Books > Fiction",
        Description = "A woman in a red coat walks 900 m to a glass house.",
    };

    public static readonly SearchIndex Catalogue = IndexOf([Trowel, Sign, Kite, Whisky, Novel]);

    public static readonly Topic Gardening = TopicOf("gardening");

    public static Topic TopicOf(string label) => new(label, [label]);

    public static SearchIndex IndexOf(IReadOnlyList<Product> products) => new(new CatalogInfo("test", "EUR", products.Count, false, default), products);

    public static Match MatchOf(Product product, Fit fit = Fit.Good) => new(product, 0.8, fit) { Topic = fit == Fit.General ? null : Gardening };

    public static Situation Found(Brief brief, Intent intent = Intent.Search, int cards = 3, Fit fit = Fit.Good, Shortfall? shortfall = null)
    {
        List<Match> picks = [.. new[] { Trowel, Kite, Sign }.Take(cards).Select(product => MatchOf(product, fit))];
        return new(new Reading(intent, 1, brief), Catalogue) { Finding = new(picks, new(cards, cards, cards)) { Picks = picks, Shortfall = shortfall } };
    }

    /// <summary>The same situation, following a turn that showed these products.</summary>
    public static Situation After(this Situation now, Brief brief, params Product[] shown)
    {
        var answer = new Answer { Reading = new(Intent.Search, 1, brief), Cards = [.. shown.Select(product => Cards.For(MatchOf(product), brief, Catalogue))] };
        return now with
        {
            History = [.. now.History, new Turn("turn", "chat", null, new Prompt("", brief.Language), answer, default)],
            ShownCount = now.ShownCount + shown.Length,
        };
    }

    public static Situation Asked(Intent intent, ProductQuestion? question, string language, params Product[] about) =>
        new Situation(new Reading(intent, 1, new(language)) { About = [.. about.Select(product => product.Id)], Question = question }, Catalogue)
            .After(new(language) { Interests = [Gardening] }, about);
}

using System.Globalization;
using System.Text.RegularExpressions;
using GiftChat.Pipeline.Answering;
using GiftChat.Pipeline.Answering.Model.Grounding;
using GiftChat.Pipeline.Search;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.UnitTests.Model;

/// <summary>The cards are a trowel at €12.90, secateurs at €24.90 and a seed tin at €8; the budget is €20 to €50. The prose is model-written.</summary>
public class GroundingTests(ModelShop shop) : SharedShopTests(shop)
{
    private const string Trowel = "**Stainless steel hand trowel**";
    private const string Secateurs = "**Bypass secateurs**";
    private const string Tin = "**Dr. Green's seed tin, 1.25 l**";

    private readonly Random random = new(5);

    [Theory]
    [InlineData($"{Trowel} is €12.90, and {Secateurs} are €24.90.")]
    [InlineData($"{Trowel} and {Secateurs} cost €12.90 and €24.90 respectively.")]
    [InlineData($"At €12.90, the {Trowel} is cheaper than the {Secateurs} at 24,90 €.")]
    [InlineData($"The trowel is EUR 12.90, while the {Secateurs} are 24.9 euros.")]
    [InlineData($"{Tin} costs eight euros. It holds 40 packets.")]
    [InlineData($"{Trowel} is twelve euros and ninety cents.")]
    [InlineData("**Dr. Green's seed tin** holds 1.25 l, e.g. for beans, and is just €8.")]
    [InlineData("Prices run from €8 to €24.90.")]
    [InlineData("All three are under your €50 budget.")]
    [InlineData("With a budget of fifty euros, you have plenty of room.")]
    [InlineData("You asked for something between €20 and €50.")]
    [InlineData("For €50, there is plenty to choose from!")]
    [InlineData("Here are three ideas for your dad's 70th birthday. I'd pick the first, as it's 32 cm long and made in Sheffield.")]
    [InlineData("Anna will love these at Christmas, and Father's Day isn't far off either.")]
    [InlineData("I recommend the sturdy trowel, because the price is one of the lowest.")]
    [InlineData($"I'd suggest the classic {Secateurs} given his roses. Feel free to ask for more; they are free of plastic.")]
    [InlineData("It is **really** sturdy and *very* light, and adds a touch of colour to a European garden.")]
    [InlineData("Thank you! Would you like me to try a different category?")]
    [InlineData("The Mossgate trowel is **dishwasher safe**, and the listing says \"Ash handle\".")]
    [InlineData("It suits 2 people for 3 seasons, and a walk on a dune.")]
    [InlineData($"### Top Picks For Dad\n\n1. {Trowel} – €12.90\n2. {Secateurs} (€24.90)\n\n- **Why it fits:** he digs a lot.\n- Dishwasher safe\n- Easy to wrap")]
    [InlineData($"| Gift | Price |\n| --- | --- |\n| {Trowel} | €12.90 |\n| {Secateurs} | €24.90 |")]
    [InlineData("**Terasest istutuskühvel** maksab 12,90 € ja **Oksakäärid** 24,90 eurot.")]
    [InlineData("Kõik mahuvad sinu 50-eurose eelarve sisse ehk on alla viiekümne euro.")]
    [InlineData("**Seemnekarp** maksab kaheksa eurot. Soovitan istutuskühvlit, sest see on 32 sentimeetrit pikk.")]
    [InlineData("Kui sünnipäev on 24. detsembril, sobib see Annale hästi. Soovitan valida odavama.")]
    [InlineData("Enjoy! 🎁 👨‍🌾")]
    [InlineData("Consider the way he likes to work. A keen gardener might also be glad of the tin.")]
    [InlineData("- **Length:** 32 cm\n- Sturdy")]
    [InlineData("At €50 or below, the trowel is a bargain at €12.90.")]
    [InlineData("Soovitaksin tal proovida oksakääre, mis maksavad 24,90 €.")]
    public void Good_prose_is_sent_as_it_was_written(string prose) => Assert.Equal((prose, null), Run(prose));

    [Theory]
    [InlineData("It is €9.99.")]
    [InlineData("It is 9,99 €.")]
    [InlineData("It is 15EUR.")]
    [InlineData("It is eur 15.")]
    [InlineData("A fine 15-euro gift.")]
    [InlineData("It is $12.90.")]
    [InlineData("It is 12.90 SEK.")]
    [InlineData("It is eight pounds.")]
    [InlineData("It is twenty-five euros.")]
    [InlineData("It is eighteen euros.")]
    [InlineData("It is eight hundred euros.")]
    [InlineData("It is eight euros and fifty cents.")]
    [InlineData("It is 8€50.")]
    [InlineData("It is 99 cents.")]
    [InlineData("It is a tenner.")]
    [InlineData("It is €8,000.")]
    [InlineData("It is €1 299,00.")]
    [InlineData("They are €8–15.")]
    [InlineData("They are 5-8 euros.")]
    [InlineData("It costs about 15.")]
    [InlineData("It costs fifteen.")]
    [InlineData("A bargain at 9.99 today.")]
    [InlineData("Yours today, only 5!")]
    [InlineData($"- {Trowel} – 15")]
    [InlineData("It is **€**1**5**.")]
    [InlineData("It is €\n15 now.")]
    [InlineData("It is €\n\n15 now.")]
    [InlineData("It is 15\neuros now.")]
    [InlineData("It is &euro;15.")]
    [InlineData("It is €１５.")]
    [InlineData("It is €١٥.")]
    [InlineData("It is 15 eu\u200Bros.")]
    [InlineData("It is €<b>8</b>0.")]
    [InlineData("It is €99999999999999999999999999999999999.")]
    [InlineData("See maksab viisteist eurot.")]
    [InlineData("See on kahekümne viie eurone kingitus.")]
    [InlineData("See on kaheksateist eurot.")]
    [InlineData("Hind on 15.")]
    [InlineData("Täna 15.- tükk.")]
    [InlineData($"{Trowel} is €24.90.")]
    [InlineData($"{Trowel} is €24.90 and {Secateurs} are €12.90.")]
    [InlineData($"{Trowel} is lovely. It costs €8.")]
    [InlineData($"{Trowel} costs €50.")]
    [InlineData($"Within your budget, {Trowel} is €50.")]
    [InlineData($"{Tin} costs €1.")]
    [InlineData("Together they are €37.80.")]
    [InlineData("It is 50% off today.")]
    [InlineData("It comes with free delivery.")]
    [InlineData("The trowel is free.")]
    [InlineData("Selle saad tasuta.")]
    [InlineData("It will set you back 15.")]
    [InlineData("They are 10 apiece.")]
    public void A_price_that_is_not_its_cards_is_stopped(string prose) => Assert.Equal(Objection.Price, Run(prose).Objection);

    [Theory]
    [InlineData("The **Wooden chess set** is good too.")]
    [InlineData("He may like wooden chess sets.")]
    [InlineData("He may like the WOODEN  *chess* SET.")]
    [InlineData("Dune is a fine read.")]
    [InlineData("There is a spare blade for bypass secateurs as well.")]
    [InlineData("Talle meeldiks puidust malekomplekt.")]
    [InlineData("Robotniidukiga on elu lihtsam.")]
    [InlineData("Add **Thank you** to the parcel.")]
    public void A_product_of_the_catalogue_that_is_not_a_card_is_stopped(string prose) => Assert.Equal(Objection.OtherProduct, Run(prose).Objection);

    [Theory]
    [InlineData("The **Golden Spade** is better.")]
    [InlineData("**Silk scarf** is better.")]
    [InlineData("He would love a **silk scarf**.")]
    [InlineData("**Bypass secateurs Pro** are better.")]
    [InlineData("**Gold-plated trowel** is better.")]
    [InlineData("He would love the Kindle Paperwhite.")]
    [InlineData("An iPhone beats them all.")]
    [InlineData("\"Roses of the world\" is a fine read.")]
    [InlineData("I also recommend a silk scarf.")]
    [InlineData("Pair it with a bottle of wine.")]
    [InlineData("You could also get him a hammock.")]
    [InlineData("A hammock would make a lovely gift.")]
    [InlineData("We also sell a garden gnome.")]
    [InlineData($"1. {Trowel}\n2. Silk scarf: soft and warm")]
    [InlineData("* Silk scarf\n* Hammock")]
    [InlineData("Soovitan ka siidist salli.")]
    [InlineData("The **Acme Mega Drill** is better.")]
    [InlineData("I recommend the Acme Mega Drill.")]
    [InlineData("The leather apron costs €12.90.")]
    [InlineData("Nahkpõll maksab 12,90 €.")]
    [InlineData("Why not add a bird feeder?")]
    [InlineData("Check out our hammock.")]
    [InlineData("Alternatively, a hammock is a great option.")]
    [InlineData("A pair of boots would go well with it.")]
    public void An_invented_product_is_stopped(string prose) => Assert.Equal(Objection.InventedProduct, Run(prose).Objection);

    [Theory]
    [InlineData("See [this one](https://elsewhere.invalid/a_(b) \"title\") now.", "See this one now.")]
    [InlineData("See [this. And that](/c/1) now.", "See this. And that now.")]
    [InlineData("Look ![a photo](https://elsewhere.invalid/a.png) here.", "Look here.")]
    [InlineData("See [this][1] now.\n\n[1]: https://elsewhere.invalid", "See this now.")]
    [InlineData("Nice. Buy it at https://elsewhere.invalid/a now. Enjoy.", "Nice. Enjoy.")]
    [InlineData("Nice. Try www.elsewhere.invalid or write. Mail me@elsewhere.invalid now. See elsewhere.shop today.", "Nice.")]
    [InlineData("It is <b hx-get=\"/x\" title=\"a. b\">good</b>.<script>alert(1). Yes.</script>", "It is good.")]
    [InlineData("It is &lt;img src=x onerror=alert(1)&gt;good.", "It is good.")]
    [InlineData("It is <<b>img src=x>good, I <3 it.", "It is img src=x>good, I <3 it.")]
    [InlineData("<think>Maybe €999. Or Dune.</think>Good.<!-- €5 --> Yes.", "Good. Yes.")]
    [InlineData("Good. <think>Maybe €999. Or", "Good.")]
    public void Links_images_HTML_and_thinking_are_left_out(string prose, string sent) => Assert.Equal((sent, null), Run(prose));

    [Fact]
    public void A_sentence_ends_at_no_abbreviation_decimal_list_number_or_name()
    {
        string[] pieces = ["It is approx. 1.5 kg, i.e. light.", " Mr. Lee paid €12.90.", " He is 70.", " Guess Who? game is fun!", "\n\n1. One", "\n2. Two"];
        var sentences = new Sentences(["Guess Who? game"]);
        string[] found = [.. string.Concat(pieces).SelectMany(letter => sentences.Add($"{letter}")), sentences.Rest()];
        Assert.Equal(pieces, found);
    }

    [Fact]
    public void However_the_tokens_fall_the_verdict_is_the_same()
    {
        var texts = Mixes(
            $"{Trowel} is €12.90. ", "It is 15 euros. ", "Nice! ", "\n\n", "\n- ", "\n1. ",
            "<think>€5. Hm.</think>", "[a. b](/c) ", "He is 70. ", Tin, " e.g. ", "<b>");
        Assert.All(texts, prose => Assert.Equal(Run(prose, tokenLength: 1000), Run(prose, random.Next(1, 9))));
    }

    [Fact]
    public void No_mix_of_markup_leaves_a_tag_or_a_link() => Assert.All(
        Mixes("<", ">", "[", "]", "(", ")", "!", "a", "b ", "/", "&lt;", "&#91;", "&amp;", "lt;", "\n\n", ". ", "http:", "\\", "\u200B", "*"),
        prose => Assert.DoesNotMatch(@"<[a-z/!?]|\[|://", Run(prose).Sent));

    [Fact]
    public void Only_the_true_price_passes_in_every_spelling() => Assert.All(
        from cents in Enumerable.Range(0, 20).Select(_ => random.Next(300_000)).Concat([1290, 129, 12_900, 129_000])
        from spelling in new[] { "€#", "# €", "#\u00a0eurot", "EUR #", "# euros", "#" }
        from point in ".,"
        select (Cents: cents, Price: spelling.Replace("#", (cents / 100m).ToString("0.00", CultureInfo.InvariantCulture).Replace('.', point))),
        sample => Assert.Equal(sample.Cents == 1290 ? null : Objection.Price, Run($"{Trowel} is {sample.Price}.").Objection));

    [Theory]
    [InlineData("fourteen", 14)]
    [InlineData("forty-two", 42)]
    [InlineData("eighty eight", 88)]
    [InlineData("two hundred and thirteen", 213)]
    [InlineData("one thousand two hundred ninety-nine", 1299)]
    [InlineData("üheksateist", 19)]
    [InlineData("kümme", 10)]
    [InlineData("sada kakskümmend neli", 124)]
    [InlineData("viieteistkümne", 15)]
    public void A_number_in_words_is_read(string words, int value)
    {
        Assert.Matches(new Regex($"^{SpeltNumbers.Pattern}$"), words);
        Assert.Equal(value, SpeltNumbers.Read(words));
    }

    private List<string> Mixes(params string[] parts) =>
        [.. Enumerable.Range(0, 400).Select(_ => string.Concat(random.GetItems(parts, random.Next(1, parts.Length))))];

    private (string Sent, Objection? Objection) Run(string prose, int tokenLength = 3)
    {
        var index = Shop.App.Service<SearchIndexer>().Current;
        var brief = new Brief("en") { Budget = new(20, 50), Interests = [new("gardening", ["gardening"])] };
        List<Card> cards = [.. "123".Select(id => Cards.For(new(index.Find($"{id}")!, 1, Fit.Good), brief, index))];
        var (sentences, check) = (new Sentences([.. cards.Select(card => card.Name)]), new ProseCheck(new(cards, brief, ["It is from Anna"], index)));

        List<string> pieces = [.. prose.Chunk(tokenLength).SelectMany(token => sentences.Add(new string(token))), sentences.Rest().TrimEnd()];
        var verdicts = pieces.Select(check.Check).ToList();
        return (string.Concat(verdicts.TakeWhile(verdict => verdict.Objection is null).Select(verdict => verdict.Text)), verdicts.Max(verdict => verdict.Objection));
    }
}

using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Languages;
using GiftChat.Pipeline.Understanding;
using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.UnitTests.Understanding;

public class TopicTests
{
    [Theory]
    [InlineData("he cycles", "cycling")]
    [InlineData("she adores her puppy", "puppies")]
    [InlineData("she is a keen baker", "baking")]
    [InlineData("he likes Bad Religion", "Bad Religion")]
    [InlineData("my son loves Dog Man books", "Dog Man books")]
    [InlineData("kes armastab teed", "tee")]
    [InlineData("armastab aiandust", "aiandus")]
    [InlineData("talle meeldib küpsetada", "küpsetamine")]
    [InlineData("talle meeldib science fiction", "ulme")]
    public void A_label_is_a_dictionary_form_in_the_shoppers_language(string message, string label) =>
        Assert.Equal(label, Assert.Single(new Chat().Say(message).Brief.Interests).Label);

    [Theory]
    [InlineData("en")]
    [InlineData("et")]
    public void The_text_of_an_occasions_pill_is_read_as_that_occasion(string language) => Assert.All(
        Occasions.All.Except(["other"]),
        occasion => Assert.Equal(occasion, new Chat().Send(new Prompt(Phrases.For(language)[$"occasion.{occasion}"], language)).Brief.Occasion));

    [Fact]
    public void Terms_are_English_first_and_then_Estonian_with_a_changed_stem() =>
        Assert.Equal(["candle", "küünal", "küünla"], Topics.From("küünlaid", "et", Chat.Vocabulary).Terms);

    [Fact]
    public void A_compound_is_translated_as_a_phrase()
    {
        var topic = Topics.From("luuleraamatut", "et", Chat.Vocabulary);

        Assert.Equal("luuleraamat", topic.Label);
        Assert.Equal(["poetry book", "luuleraamat"], topic.Terms);
    }

    [Theory]
    [InlineData("köök", "kitchen")]
    [InlineData("kook", "cake")]
    public void Diacritics_tell_two_words_apart(string word, string english) => Assert.Equal(english, Topics.From(word, "et", Chat.Vocabulary).Terms[0]);

    [Theory]
    [InlineData("neckless", "necklace")]
    [InlineData("kaleidoskope", "kaleidoscope")]
    [InlineData("she likes bagels", "bagels")]
    [InlineData("she likes dragoons", "dragoons")]
    public void A_misspelling_is_mended_and_a_real_word_is_left_alone(string message, string term)
    {
        var brief = new Chat().Say(message).Brief;

        Assert.Equal(term, (brief.ProductType ?? Assert.Single(brief.Interests)).Terms[0]);
    }

    [Fact]
    public void A_category_name_is_one_topic_with_a_term_for_each_side()
    {
        var topic = Assert.Single(new Chat().Say("Coffee and tea").Brief.Interests);

        Assert.Equal("Coffee and tea", topic.Label);
        Assert.Subset(topic.Terms.ToHashSet(), new HashSet<string> { "coffee", "tea", "kohv" });
    }

    [Fact]
    public void A_wish_keeps_the_recipient_and_brings_its_own_topics()
    {
        var around = new Chat().Say("for my niece, 9, likes horses, under 40").Brief;

        var wish = MessageReader.ReadWish("2. a Star Wars mug (max 15 euros)", around, Chat.Vocabulary);

        Assert.Equal(("niece", 9, 15m, "mug"), (wish.Recipient, wish.Age, wish.Budget?.Max, wish.ProductType?.Label));
        Assert.Equal("Star Wars", Assert.Single(wish.Interests).Label);
    }

    [Theory]
    [InlineData(nameof(Cue.Person))]
    [InlineData(nameof(Cue.Stranger))]
    [InlineData(nameof(Cue.Implies))]
    [InlineData(nameof(Cue.Occasion))]
    [InlineData(nameof(Cue.Hint))]
    [InlineData(nameof(Cue.Stage))]
    [InlineData(nameof(Cue.Aspect))]
    [InlineData(nameof(Cue.Field))]
    [InlineData(nameof(Cue.Drop))]
    public void The_word_files_use_only_known_values(string name)
    {
        static IEnumerable<Meaning> Below(PhraseNode node) => node.Meanings.Concat(node.Children.SelectMany(child => Below(child.Value)));
        var cue = Enum.Parse<Cue>(name);
        var known = cue switch
        {
            Cue.Occasion or Cue.Hint => Occasions.All,
            Cue.Stage => AgeGroups.All,
            Cue.Aspect => Enum.GetNames<Aspect>(),
            Cue.Field or Cue.Drop => Enum.GetNames<BriefField>(),
            _ => Recipients.All,
        };

        var used = Lexicon.All.SelectMany(lexicon => Below(lexicon.Root)).Where(meaning => meaning.Cue == cue).Select(meaning => meaning.Value).OfType<string>().ToList();

        Assert.NotEmpty(used);
        Assert.Empty(used.Except(known));
    }
}

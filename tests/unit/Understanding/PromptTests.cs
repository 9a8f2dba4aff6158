using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.UnitTests.Understanding;

public class PromptTests
{
    private readonly Chat chat = new();

    [Theory]
    [InlineData("Budget", null, "30", "to=mother; age=60; max=30")]
    [InlineData("Budget", null, "from €20", "to=mother; age=60; min=20")]
    [InlineData("Budget", null, null, "to=mother; age=60")]
    [InlineData("Age", null, "30", "to=mother; age=30; max=50")]
    [InlineData("Age", null, null, "to=mother; max=50; group=-")]
    [InlineData("Recipient", null, "dad", "to=father; gender=Male; age=60; max=50; likes=tea,cat")]
    [InlineData("Recipient", null, "my baby", "to=baby; group=baby; max=50")]
    [InlineData("Occasion", null, "jõulud", "to=mother; age=60; max=50; for=christmas")]
    [InlineData("Interests", "tea", null, "to=mother; age=60; max=50; likes=cat")]
    [InlineData("Interests", "tea", "gardenning", "to=mother; age=60; max=50; likes=gardening,cat")]
    [InlineData("Exclusions", "mugs", null, "to=mother; age=60; max=50; not=-")]
    [InlineData("ProductType", null, "books", "to=mother; age=60; max=50; type=book")]
    [InlineData("Author", null, "christie", "to=mother; age=60; max=50; author=Agatha Christie")]
    [InlineData("SimilarTo", null, "2", "to=mother; age=60; max=50; similar=2; likes=-; not=mug")]
    [InlineData("Budget", null, "a lot", "to=mother; age=60; max=50; intent=Clarify; ask=Budget")]
    public void An_edited_pill_changes_only_its_own_fact(string field, string? old, string? text, string expected)
    {
        chat.Say("my mum, 60, likes tea and cats, no mugs, under 50");

        var reading = chat.Send(new Prompt("Edited", "en") { Edit = new BriefEdit(Enum.Parse<BriefField>(field), old, text) });

        Assert.Empty(ReadingCase.In([$"- => {expected}"]).Single().Misses(reading));
    }

    [Fact]
    public void Cards_picked_for_comparison_are_what_it_is_about()
    {
        chat.Say("tea");

        var reading = chat.Send(new Prompt("Compare", "en") { Compare = ["3", "1"] });

        Assert.Equal(Intent.Compare, reading.Intent);
        Assert.Equal(["3", "1"], reading.About);
    }

    [Fact]
    public void A_carried_brief_gets_its_terms_back_and_loses_unknown_values()
    {
        var carried = new Brief("et") { Recipient = "Mother", Occasion = "tuesday", Budget = new(50, 20), Author = "Nobody", Interests = [new("aiandus", [])] };

        var brief = chat.Send(new Prompt("näita veel", "et") { CarriedBrief = carried }).Brief;

        Assert.Equal(("mother", null, new Budget(null, 20), null), (brief.Recipient, brief.Occasion, brief.Budget, brief.Author));
        Assert.Equal("gardening", Assert.Single(brief.Interests).Terms[0]);
    }

    [Fact]
    public void More_of_a_carried_brief_is_a_search_for_more() =>
        Assert.Equal(Intent.ShowMore, chat.Send(new Prompt("show me more", "en") { CarriedBrief = new Brief("en") { Recipient = "mother" } }).Intent);

    [Fact]
    public void A_wish_list_is_searched_for_even_when_the_message_says_nothing() =>
        Assert.Equal(Intent.Search, chat.Send(new Prompt("hi", "en") { Attachment = new Attachment("list.txt") { Wishes = ["a kite"] } }).Intent);

    [Fact]
    public void Two_questions_are_all_that_a_long_conversation_gets()
    {
        var intents = Enumerable.Range(0, 30).Select(turn => chat.Say(turn % 14 == 0 ? "start over" : "hello").Intent).ToList();

        Assert.Equal(2, intents.Count(intent => intent == Intent.Clarify));
        Assert.Equal(Intent.Search, intents[28]);
    }

    [Fact]
    public void An_earlier_product_type_is_remembered_beyond_the_history()
    {
        var brief = chat.Say(["silver earrings", "books instead", .. Enumerable.Repeat("more", 20), "go back"]).Brief;

        Assert.Equal(("earrings", "silver"), (brief.ProductType?.Label, Assert.Single(brief.Interests).Label));
    }

    [Theory]
    [InlineData("birthday gift for my mum, she likes tea", true)]
    [InlineData("zorbing paraphernalia for whoever", false)]
    [InlineData("qwrtzxkjh", false)]
    public void Confidence_is_high_only_when_little_was_guessed(string message, bool isSure) => Assert.Equal(isSure, chat.Say(message).Confidence >= 0.6);
}

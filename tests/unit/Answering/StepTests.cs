using GiftChat.Pipeline.Answering.Components;
using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Search;
using GiftChat.Pipeline.Turns;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.UnitTests.Answering;

[Collection(nameof(SampleShop))]
public class StepTests(SampleShop shop)
{
    [Fact]
    public async Task A_wish_list_gets_one_product_for_each_line_and_names_the_lines_that_found_nothing()
    {
        var answer = await AnswerAsync(new("My list", "en") { Attachment = new("list.txt") { Wishes = ["jigsaw", "zqxv *blorf*", "jigsaw", "coffee grinder"] } });

        Assert.Equal(3, answer.Cards!.DistinctBy(card => card.Id).Count());
        Assert.All(answer.Cards!.Zip(["“jigsaw”", "“jigsaw”", "“coffee grinder”"]), pair => Assert.Contains(pair.Second, pair.First.Reason));
        Assert.Equal(@"I found something for 3 of the 4 wishes. I found nothing for “zqxv \*blorf\*”.", answer.Text);
    }

    [Fact]
    public async Task A_question_is_said_once_with_options_and_a_skip_and_no_suggestions()
    {
        var answer = await AnswerAsync(new("I need a gift", "en"));
        var list = Assert.IsType<OptionList>(Assert.Single(answer.Components).Content);

        Assert.Equal(list.Question, answer.Text);
        Assert.Equal(["For my mum", "For my dad", "For my partner", "For a friend", "For a child", "Skip"], list.Options);
        Assert.Empty(answer.Suggestions);
    }

    [Theory]
    [InlineData("en", "Recipient")]
    [InlineData("en", "Age")]
    [InlineData("en", "Occasion")]
    [InlineData("en", "Budget")]
    [InlineData("en", "Interests")]
    [InlineData("en", "ProductType")]
    [InlineData("et", "Recipient")]
    [InlineData("et", "Age")]
    [InlineData("et", "Occasion")]
    [InlineData("et", "Budget")]
    [InlineData("et", "Interests")]
    [InlineData("et", "ProductType")]
    public async Task Every_question_has_several_options(string language, string field)
    {
        var asked = new Answer { Reading = new(Intent.Clarify, 1, new(language)) { AskFor = Enum.Parse<BriefField>(field) } };
        var answer = await AnswerAsync(new("", language), asked, step => step.Name == "suggest");

        Assert.InRange(Assert.IsType<OptionList>(Assert.Single(answer.Components).Content).Options.Count, 5, 6);
    }

    private async Task<Answer> AnswerAsync(Prompt prompt, Answer? start = null, Func<IStep, bool>? only = null)
    {
        var turn = new TurnContext(new Turn("turn", "chat", null, prompt, start ?? new(), default), shop.App.Service<SearchIndexer>().Current);
        foreach (var step in shop.App.Service<IEnumerable<IStep>>().Where(only ?? (_ => true)))
        {
            await step.RunAsync(turn, default);
        }

        return turn.Answer;
    }
}

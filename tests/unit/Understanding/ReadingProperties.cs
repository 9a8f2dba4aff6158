using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Storage;
using GiftChat.Pipeline.Understanding;
using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.UnitTests.Understanding;

public class ReadingProperties
{
    private static readonly string[] Words = [.. Lexicon.All.SelectMany(lexicon => lexicon.Root.Children).Where(child => child.Value.Topics.Length == 0).Select(child => child.Key)];
    private static readonly string[] Things = [.. Lexicon.All.SelectMany(lexicon => lexicon.Root.Children).Where(child => child.Value.Topics.Length > 0).Select(child => child.Key)];

    private static readonly string[] Noise =
    [
        "0", "1", "2", "17", "45", "19,99", "1,200", "99999999999999999999999999999999", "2.", "3rd", "€", "$", "-", "/", ",", ".", "?", "(", ")", ":", "\n", "'s", "#", "+", "~",
        "\ud83d", "😀", "o\u0303", "İß", "ǅ", "٣", "中文", "mum's", "Christie", "first", "my", "for", "not", new string('a', 300),
    ];

    [Fact]
    public void No_message_or_edit_throws_or_gives_an_unsound_reading()
    {
        var random = new Random(3);
        for (var conversation = 0; conversation < 600; conversation++)
        {
            var chat = new Chat();
            for (var turn = 0; turn < 5; turn++)
            {
                var text = Babble(random, Noise, Words, Words, Things);
                var edit = random.Next(6) == 0 ? new BriefEdit(random.GetItems(Enum.GetValues<BriefField>(), 1)[0], null, text) : null;

                var reading = chat.Send(new Prompt(text, random.Next(2) == 0 ? "en" : "et") { Edit = edit });

                Assert.True(IsSound(reading), $"{text}\n{reading}");
            }
        }
    }

    [Fact]
    public void A_message_without_a_number_never_gives_a_budget_or_an_age()
    {
        var random = new Random(5);
        string[] numberless = [.. Words.Where(word => char.IsLetter(word[0]))];
        var messages = Enumerable.Range(0, 1500).Select(_ => Babble(random, numberless, Things))
            .Where(text => !Message.Parse(text, "en", Chat.Vocabulary, isSettled: false).Has(Cue.Number, Cue.Ordinal, Cue.Old)).ToList();

        Assert.True(messages.Count > 500);
        Assert.All(messages, text => Assert.True(new Chat().Say(text).Brief is { Budget: null, Age: null }, text));
    }

    [Fact]
    public void A_reading_survives_being_stored()
    {
        var reading = new Chat().Say("gift", "silver earrings for my wife, no hoops, 20-50");

        Assert.Equivalent(reading, StoredJson.Read<Reading>(StoredJson.Write(reading)), strict: true);
    }

    private static string Babble(Random random, params string[][] sources) => string.Concat(Enumerable.Range(0, random.Next(1, random.Next(8) == 0 ? 80 : 10))
        .Select(_ => random.GetItems(random.GetItems(sources, 1)[0], 1)[0] + (sources.Contains(Noise) && random.Next(6) == 0 ? "" : " ")));

    private static bool IsSound(Reading reading) => reading is { Confidence: >= 0 and <= 1, Brief: { Age: null or (>= 0 and <= 120), Interests.Count: <= Topics.MostInBrief } brief }
        && (brief.Recipient is null || Recipients.All.Contains(brief.Recipient))
        && brief.Budget is null or { Min: > 0 } or { Max: > 0 } && !(brief.Budget?.Min > brief.Budget?.Max)
        && brief.Interests.Concat(brief.Exclusions).All(topic => topic is { Label.Length: > 0, Terms.Count: > 0 })
        && ((reading.Intent != Intent.Compare && reading.Question is null) || reading.About.Count > 0);
}

using GiftChat.Pipeline.Conversations;
using Microsoft.Extensions.Hosting;

namespace GiftChat.Pipeline.Understanding;

/// <summary>The first reading loads the word lists and compiles the readers. It should not be a shopper's.</summary>
internal sealed class ReadingWarmUp : BackgroundService
{
    private static readonly string[] Messages = ["A brithday mug for my sister's son (9), who likes zorbing, under €20", "luuleraamat 60-aastasele emale", "hello"];

    protected override Task ExecuteAsync(CancellationToken stoppingToken)
    {
        var vocabulary = new CatalogVocabulary([]);
        Array.ForEach(Messages, text => MessageReader.Read(new Prompt(text, "en"), [], vocabulary, "EUR"));
        return Task.CompletedTask;
    }
}

using System.CommandLine;
using GiftChat.Bench;
using GiftChat.Pipeline;

var parts = new Dictionary<string, Func<Shops, BenchOptions, Task>>
{
    ["latency"] = Latency.RunAsync,
    ["scale"] = Scale.RunAsync,
    ["throughput"] = Throughput.RunAsync,
    ["conversation"] = LongConversation.RunAsync,
    ["streams"] = OpenStreams.RunAsync,
    ["phone"] = SlowPhone.RunAsync,
};

var chosen = new Argument<string[]>("PART") { Description = "What to measure; all of them by default." }.AcceptOnlyFromAmong([.. parts.Keys]);
var catalog =
    new Option<FileInfo>("--catalog") { Description = "The real catalogue; the sample shop by default.", HelpName = "FILE" }.AcceptExistingOnly();
var products = new Option<int>("--products") { Description = "The size of the large catalogue.", DefaultValueFactory = _ => 100_000 };
var soak = new Option<bool>("--soak") { Description = "Hold the streams open for ten minutes instead of one." };
var quick = new Option<bool>("--quick") { Description = "A fifth of the turns and seconds: to try the benchmark, not to quote it." };
products.Validators.Add(result =>
{
    if (result.Tokens is [var token] && !(int.TryParse(token.Value, out var count) && count is >= 1000 and <= 1_000_000))
    {
        result.AddError("--products takes a number from 1000 to 1000000.");
    }
});

var ratings = new Argument<FileInfo>("FILE") { Description = "A CSV with query, docid, name, description and final_rating." }.AcceptExistingOnly();
var relevance = new Command("relevance", "Score search against graded ratings; fails under the target.") { ratings };
relevance.SetAction((parsed, _) => Relevance.RunAsync(parsed.GetRequiredValue(ratings).FullName));

var root = new RootCommand("Measures GiftChat's own server process, over loopback.") { chosen, catalog, products, soak, quick, relevance };
root.SetAction(async (parsed, cancellation) =>
{
    var options = new BenchOptions(parsed.GetValue(catalog)?.FullName, parsed.GetValue(products), parsed.GetValue(soak), parsed.GetValue(quick));
    using var shops = new Shops(options);
    Report.Machine();
    foreach (var part in parsed.GetValue(chosen) is { Length: > 0 } some ? some : [.. parts.Keys])
    {
        Report.Heading(part);
        await parts[part](shops, options).WaitAsync(TimeSpan.FromMinutes(20), cancellation);
    }
});

try
{
    return await root.Parse(args).InvokeAsync(new() { EnableDefaultExceptionHandler = false });
}
catch (Exception error) when (error is ClearException or CsvHelper.CsvHelperException)
{
    await Console.Error.WriteLineAsync($"bench: {error.Message.Split('\n')[0]}");
    return 1;
}

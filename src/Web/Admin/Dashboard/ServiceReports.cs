using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Monitoring;

namespace GiftChat.Web.Admin.Dashboard;

/// <summary>How the adviser itself is doing, by the hour or by the day.</summary>
internal sealed class ServiceReports(TallyReader tallies, Period period)
{
    private const string NoModel = "No language model was used in this period.";

    private static readonly (Measure Measure, string Name)[] Problems =
    [
        (Measure.Errors, "Failed turn"), (Measure.Partial, "Failed turn that kept its cards or text"), (Measure.Retries, "Shopper’s retry"),
        (Measure.Timeouts, "Time-out"), (Measure.Refusals, "Refused"), (Measure.Duplicates, "Duplicate prevented"),
        (Measure.Fallbacks, "Fallback"), (Measure.NetworkErrors, "Connection lost"), (Measure.ScriptErrors, "Script error in a browser"),
    ];

    public async Task<Report> TurnsAsync() => Over(
        await SlotsAsync(Measure.Turns), "turns", "Turns", "A turn is one message and its answer.", [("Turns", slot => slot.Total())]);

    public async Task<Report> OutcomesAsync() => Over(
        await SlotsAsync(Measure.Turns), "outcomes", "Outcomes", "How turns ended.", ByLabel(Enum.GetValues<Outcome>().Select(outcome => outcome.Label())));

    public Task<Report> FirstChunkAsync() =>
        WaitsAsync(Measure.FirstContent, "first-chunk", "Time to first chunk", "On the server, to the first card or word. Half are within p50, 95% within p95.");

    public Task<Report> BrowserWaitAsync() =>
        WaitsAsync(Measure.BrowserFirstContent, "browser-wait", "Wait in the browser", "From Send to the first card or word, with the shopper’s connection.");

    public async Task<Report> FallbacksAsync()
    {
        var slots = await SlotsAsync(Measure.Fallbacks);
        var reasons = (await TotalsAsync(Measure.Fallbacks)).Select(total => total.Label).ToList();

        // There are more reasons than colours. The list of problems names them all.
        var rare = reasons.Count > Chart.Colours ? reasons[(Chart.Colours - 1)..] : [];
        var series = ByLabel(reasons.Except(rare)).ToList();
        if (rare.Count > 0)
        {
            series.Add(("Other", slot => rare.Sum(reason => slot.Total(reason))));
        }

        var report = Over(slots, "fallbacks", "Fallbacks", "Turns in which a built-in result stood in for the model’s.", [.. series]);
        return report with { WhenEmpty = "None in this period." };
    }

    public async Task<Report> TokensAsync() =>
        Over(await SlotsAsync(Measure.Tokens), "tokens", "Tokens", "What the language model read and wrote.", ByLabel(["input", "output"]))
            with
        { WhenEmpty = NoModel };

    public async Task<Report> ProblemsAsync()
    {
        List<Tally> found = [new("Slow animation in a browser", (await TotalsAsync(Measure.LowFrameRate)).Total())];
        foreach (var (measure, name) in Problems)
        {
            found.AddRange((await TotalsAsync(measure)).Select(total => total with { Label = $"{name}: {total.Label.Replace('-', ' ')}".TrimEnd(':', ' ') }));
        }

        return new(
            "problems", "Problems and refusals", "One turn can count under several.", ["What", "Times"],
            [.. found.Where(total => total.Amount > 0).OrderByDescending(total => total.Amount).Select(total => new object?[] { total.Label, total.Amount })]);
    }

    public Task<List<Tally>> TotalsAsync(Measure measure) => tallies.TotalsAsync(measure, period.Grain, period.Since);

    private static (string, Func<List<Tally>, double?>)[] ByLabel(IEnumerable<string> labels) =>
        [.. labels.Select(label => (Wording.Words(label), (Func<List<Tally>, double?>)(slot => slot.Total(label))))];

    private async Task<Report> WaitsAsync(Measure measure, string key, string title, string note) => Over(
        await SlotsAsync(measure), key, title, note, [("p50 (ms)", slot => Spread.Percentile(slot, 50)), ("p95 (ms)", slot => Spread.Percentile(slot, 95))]);

    private async Task<IReadOnlyList<List<Tally>>> SlotsAsync(Measure measure) => period.Sort(await tallies.SeriesAsync(measure, period.Grain, period.Since));

    private Report Over(IReadOnlyList<List<Tally>> slots, string key, string title, string note, (string Name, Func<List<Tally>, double?> Value)[] series) => new(
        key, title, note, [$"{period.Grain}", .. series.Select(one => one.Name)],
        [.. slots.Zip(period.Slots, (slot, start) => (object?[])[new Moment(start, period.Grain == Grain.Day), .. series.Select(one => one.Value(slot))])]);
}

using System.Collections.Concurrent;
using System.Diagnostics;
using System.Diagnostics.Metrics;

namespace GiftChat.Pipeline.Monitoring;

/// <summary>Takes each fact once and passes it to the metrics and the dashboard, so the two agree. It never waits.</summary>
internal sealed class Recorder : IDisposable
{
    /// <summary>The name of the meter and of the source of spans.</summary>
    public const string Source = "GiftChat";

    private static readonly InstrumentAdvice<double> Buckets = new()
    {
        HistogramBucketBoundaries = [1, 2, 5, 10, 20, 30, 50, 100, 200, 500, 1000, 2000, 5000, 10_000, 30_000, 60_000],
    };

    private readonly ConcurrentDictionary<string, Counter<long>> counters = [];
    private readonly ConcurrentDictionary<string, Histogram<double>> histograms = [];
    private readonly Backlog backlog;

    public Recorder(Backlog backlog)
    {
        this.backlog = backlog;
        InFlight = Meter.CreateUpDownCounter<long>("giftchat.turns.in_flight", description: "Turns running now");
    }

    public Meter Meter { get; } = new(Source);

    public ActivitySource Spans { get; } = new(Source);

    public UpDownCounter<long> InFlight { get; }

    public void Count(Measure measure, string label = "", long amount = 1)
    {
        if (measure.Audience.HasFlag(Audience.Telemetry))
        {
            counters.GetOrAdd(measure.Name, NewCounter, (Meter, measure)).Add(amount, TagsOf(measure, label));
        }

        backlog.Add(new Fact(measure, label, amount));
    }

    public void Sample(Measure measure, double value, string label = "")
    {
        histograms.GetOrAdd(measure.Name, NewHistogram, (Meter, measure)).Record(value, TagsOf(measure, label));
        backlog.Add(new Fact(measure, Spread.BandOf(value)));
    }

    public void Dispose()
    {
        Meter.Dispose();
        Spans.Dispose();
    }

    private static TagList TagsOf(Measure measure, string label) => measure.Tag is null ? default : new TagList { { measure.Tag, label } };

    private static Counter<long> NewCounter(string name, (Meter Meter, Measure Measure) of) =>
        of.Meter.CreateCounter<long>($"giftchat.{name}", description: of.Measure.Description);

    private static Histogram<double> NewHistogram(string name, (Meter Meter, Measure Measure) of) =>
        of.Meter.CreateHistogram($"giftchat.{name}", of.Measure.Unit, of.Measure.Description, advice: Buckets);
}

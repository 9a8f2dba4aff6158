namespace GiftChat.Pipeline.Monitoring;

/// <summary>Something we count or time. Its name is stored and exported: add measures, rename none.</summary>
/// <param name="Tag">What its labels are, when it has any.</param>
internal sealed record Measure(string Name, string Description, Audience Audience, string? Tag = null)
{
    private const Audience Both = Audience.Telemetry | Audience.Dashboard;

    public static readonly Measure Started = new("turns.started", "Turns begun, each with a fresh state", Audience.Telemetry);
    public static readonly Measure Turns = new("turns", "Turns ended", Both | Audience.Alerts, "outcome");
    public static readonly Measure Trouble = new("turns.troubled", "Turns that count towards an alert", Both | Audience.Alerts, "alert");
    public static readonly Measure Conversations = new("conversations", "Conversations begun", Both);
    public static readonly Measure Intents = new("intents", "Messages read", Audience.Telemetry, "intent");
    public static readonly Measure Events = new("events", "Events that turns produced", Audience.Telemetry);
    public static readonly Measure Delivered = new("products.delivered", "Cards recommended", Audience.Telemetry);
    public static readonly Measure Errors = new("errors", "Turns that failed", Both, "type");
    public static readonly Measure Partial = new("partial_successes", "Failed turns that kept cards or text", Both);
    public static readonly Measure Retries = new("retries", "Failed turns that the shopper tried again", Both, "result");
    public static readonly Measure Timeouts = new("timeouts", "Waits given up", Both, "source");
    public static readonly Measure NetworkErrors = new("network_errors", "Connections that failed or broke", Both, "source");
    public static readonly Measure ParseErrors = new("parse_errors", "Malformed frames from the model", Audience.Telemetry);
    public static readonly Measure ValidationErrors = new("validation_errors", "Input and model output that failed a check", Audience.Telemetry, "source");
    public static readonly Measure Duplicates = new("duplicates_prevented", "Requests that were not run a second time", Both, "kind");
    public static readonly Measure Refusals = new("refusals", "Requests turned away", Both, "reason");
    public static readonly Measure Fallbacks = new("model.fallbacks", "Turns in which a built-in result stood in", Both, "reason");
    public static readonly Measure ModelRetries = new("model.retries", "Model calls made again", Audience.Telemetry);
    public static readonly Measure Tokens = new("model.tokens", "Tokens used", Both, "direction");
    public static readonly Measure ScriptErrors = new("browser.script_errors", "Errors in the page's script", Both);

    public static readonly Measure FirstContent = new("turn.first_content", "Time to the first card or text", Both | Audience.Alerts);
    public static readonly Measure Duration = new("turn.duration", "Time to the end of a turn", Audience.Telemetry);
    public static readonly Measure Step = new("step.duration", "Time in one step", Audience.Telemetry, "step");
    public static readonly Measure BrowserFirstContent = new("browser.first_content", "Time from Send to the first card or text", Both);
    public static readonly Measure BrowserDuration = new("browser.duration", "Time from Send to the end of a turn", Audience.Telemetry);
    public static readonly Measure LowFrameRate = new("browser.low_frame_rate", "Frame rates too low while streaming", Both) { Unit = "{frame}/s" };

    public static readonly Measure Recipients = new("recipients", "Who gifts are for", Audience.Dashboard);
    public static readonly Measure Occasions = new("occasions", "What gifts are for", Audience.Dashboard);
    public static readonly Measure Budgets = new("budgets", "What gifts may cost", Audience.Dashboard);
    public static readonly Measure Shown = new("products.shown", "Cards shown, by product", Audience.Dashboard);
    public static readonly Measure Opened = new("products.opened", "Links followed, by product", Audience.Dashboard);
    public static readonly Measure Saved = new("products.saved", "Products put on a shortlist", Audience.Dashboard);

    /// <summary>Of a measure that is sampled rather than counted.</summary>
    public string Unit { get; private init; } = "ms";
}

[Flags]
internal enum Audience { Telemetry = 1, Dashboard = 2, Alerts = 4 }

internal readonly record struct Fact(Measure Measure, string Label = "", long Amount = 1);

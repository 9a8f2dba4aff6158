using GiftChat.Pipeline.Answering;
using GiftChat.Pipeline.Answering.Components;
using GiftChat.Pipeline.Search;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.Pipeline.Conversations;

/// <summary>The whole state of the assistant's half of a turn, at one moment. Stored as JSON: add fields, rename none.</summary>
internal sealed record Answer
{
    public Reading? Reading { get; init; }

    public PoolCounts? Pool { get; init; }

    /// <summary>The best card's match score, from 0 to 1.</summary>
    public double? TopScore { get; init; }

    /// <summary>Null until the search has ended, and in a turn that has none.</summary>
    public IReadOnlyList<Card>? Cards { get; init; }

    /// <summary>Cards the shopper turned down, kept so that this can be undone.</summary>
    public IReadOnlyList<Dismissal> Dismissals { get; init; } = [];

    /// <summary>Markdown.</summary>
    public string Text { get; init; } = "";

    public IReadOnlyList<ComponentSlot> Components { get; init; } = [];

    public IReadOnlyList<string> Suggestions { get; init; } = [];

    /// <summary>Short remarks on reduced service, in the shopper's language. The answer still stands.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>Wishes that the catalogue has nothing for.</summary>
    public IReadOnlyList<string> Unmet { get; init; } = [];

    /// <summary>Milliseconds by step name, with <c>firstContent</c> and <c>total</c>.</summary>
    public IReadOnlyDictionary<string, double> Timings { get; init; } = new Dictionary<string, double>();

    public ModelUse? Model { get; init; }

    /// <summary>Null while the turn runs.</summary>
    public Outcome? Outcome { get; init; }

    public Fault? Fault { get; init; }

    /// <summary>The answer as far as it got, ended from outside.</summary>
    public Answer CutShort(Fault fault) => this with
    {
        Components = [.. Components.Where(slot => slot.State != ComponentState.Loading)],
        Outcome = fault == Fault.Stopped ? Conversations.Outcome.Stopped : Conversations.Outcome.Failed,
        Fault = fault,
    };
}

internal sealed record Dismissal(Card Card, int Position, string? ReplacementId);

internal enum Outcome { Recommended, NothingFound, Asked, Replied, Stopped, Failed }

/// <summary>Why a turn ended early. <paramref name="Type"/> is the API's error type, and <c>fault.{Type}</c> is its phrase.</summary>
internal sealed record Fault(string Type, bool CanRetry = true)
{
    public static readonly Fault Timeout = new("timeout");
    public static readonly Fault Stalled = new("stalled");
    public static readonly Fault Stopped = new("stopped");
    public static readonly Fault Interrupted = new("interrupted");
    public static readonly Fault Deleted = new("deleted", CanRetry: false);
    public static readonly Fault Internal = new("server");
}

/// <summary>What a language model did in a turn.</summary>
internal sealed record ModelUse(string Name, string Provider)
{
    public bool WroteText { get; init; }

    public long InputTokens { get; init; }

    public long OutputTokens { get; init; }

    public int Retries { get; init; }

    public int MalformedFrames { get; init; }

    public int InvalidOutputs { get; init; }

    /// <summary>Why a built-in result stood in, such as <c>timeout</c> or <c>ungrounded</c>.</summary>
    public string? Fallback { get; init; }
}

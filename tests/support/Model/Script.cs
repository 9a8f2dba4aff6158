namespace GiftChat.Testing;

/// <summary>The work that a request asks for. A probe is the app's check on a model that has been failing.</summary>
internal enum ModelJob { Write, Read, Rerank, Embed, Probe }

/// <summary>
/// How the scripted model answers one request. In any text, <c>{answer}</c> is the default answer, and <c>{name1}</c>,
/// <c>{price1}</c> and <c>{id1}</c> come from the request's first product, and so on.
/// </summary>
internal sealed record Script(string Text = "{answer}")
{
    public int Status { get; init; } = 200;

    /// <summary>Sent as it is, in place of a completion.</summary>
    public string? Body { get; init; }

    public int? RetryAfterSeconds { get; init; }

    /// <summary>Sends nothing, not even headers, until released.</summary>
    public bool Silent { get; init; }

    /// <summary>Waits for a release after this many sentences.</summary>
    public int? HoldAfter { get; init; }

    /// <summary>Ends the response after this many sentences, with no finish reason.</summary>
    public int? CutAfter { get; init; }

    /// <summary>Makes that cut a broken connection.</summary>
    public bool Reset { get; init; }

    public int TokenDelayMs { get; init; }

    /// <summary>Sent as they are after the first sentence, each as the data of one event.</summary>
    public IReadOnlyList<string> RawFrames { get; init; } = [];

    /// <summary>Made after the text. A request that holds tool results gets <see cref="Then"/>, or else the default answer.</summary>
    public IReadOnlyList<ScriptedCall> Calls { get; init; } = [];

    public Script? Then { get; init; }

    public string? FinishReason { get; init; }

    public bool ReportsUsage { get; init; } = true;

    /// <summary>This script's step for a request that follows so many rounds of tool calls.</summary>
    public Script InRound(int round) => round == 0 || Calls.Count == 0 ? this : (Then ?? new()).InRound(round - 1);
}

/// <param name="Arguments">JSON, or something that fails to be.</param>
internal sealed record ScriptedCall(string Name, string Arguments);

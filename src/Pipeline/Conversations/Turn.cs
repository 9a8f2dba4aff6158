using GiftChat.Pipeline.Understanding;

namespace GiftChat.Pipeline.Conversations;

/// <summary>A message and its answer. Turns with one parent are branches: an edit, a retry or a regenerated answer.</summary>
internal sealed record Turn(string Id, string ConversationId, string? ParentId, Prompt Prompt, Answer Answer, DateTimeOffset CreatedAt)
{
    public bool IsRunning => Answer.Outcome is null;

    public string Language => Answer.Reading?.Brief.Language ?? Prompt.Language;
}

/// <summary>The shopper's half of a turn. Stored as JSON: add fields, rename none.</summary>
/// <param name="Language">The language to answer in when the text does not show one.</param>
internal sealed record Prompt(string Text, string Language)
{
    /// <summary>When set, it is what the turn means and <see cref="Text"/> only describes it.</summary>
    public BriefEdit? Edit { get; init; }

    /// <summary>The shown products that the shopper picked to compare.</summary>
    public IReadOnlyList<string> Compare { get; init; } = [];

    public Attachment? Attachment { get; init; }

    /// <summary>Products that an API client has shown by itself.</summary>
    public IReadOnlyList<string> ExcludedIds { get; init; } = [];

    /// <summary>The brief that an API client carries over when the server has none.</summary>
    public Brief? CarriedBrief { get; init; }
}

/// <summary>A wish list, as its lines, or a photo.</summary>
internal sealed record Attachment(string FileName)
{
    public IReadOnlyList<string> Wishes { get; init; } = [];

    public Photo? Photo { get; init; }
}

internal sealed record Photo(string MediaType, byte[] Bytes);

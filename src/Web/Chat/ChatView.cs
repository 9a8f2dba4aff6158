using GiftChat.Pipeline.Answering;
using GiftChat.Pipeline.Answering.Components;
using GiftChat.Pipeline.Catalog;
using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Languages;
using GiftChat.Pipeline.Search;
using Microsoft.AspNetCore.Html;

namespace GiftChat.Web.Chat;

/// <summary>What every part of one conversation's page needs to know.</summary>
/// <param name="Url">Where all of its forms post.</param>
/// <param name="Fields">The hidden fields of every form: the token, and the id that the next turn will have.</param>
internal sealed record ChatView(string ConversationId, string Url, IHtmlContent Fields, SearchIndex Index, IReadOnlySet<string> Saved)
{
    /// <summary>A model writes after the cards are out; under them, its growing text pushes nothing out of reach.</summary>
    public bool TextFollowsCards { get; init; }

    public bool AcceptsPhotos { get; init; }

    public bool ShowsMetrics { get; init; }

    public bool ShowsDiagnostics { get; init; }
}

internal sealed record TurnView(Turn Turn, ChatView Chat)
{
    /// <summary>The ids of this turn's versions, itself among them, oldest first.</summary>
    public IReadOnlyList<string> Versions { get; init; } = [Turn.Id];

    /// <summary>The message that followed. Only a turn that has none still offers pills, options and suggestions.</summary>
    public string? Reply { get; init; }

    public Feedback? Feedback { get; init; }

    /// <summary>The brief before this turn.</summary>
    public IReadOnlyList<Pill> EarlierPills { get; init; } = [];

    public bool ShowsSkeleton { get; init; }

    /// <summary>The turn has just ended before the shopper, so its result is to be spoken.</summary>
    public bool IsAnnounced { get; init; }

    public Answer Answer => Turn.Answer;

    public Phrases Say => Phrases.For(Turn.Language);

    public int Version => Versions.ToList().IndexOf(Turn.Id);

    public bool IsLatest => Reply is null;

    /// <summary>False while the text is being written, and when it was cut short.</summary>
    public bool IsWhole => Answer is { Outcome: not null, Fault: null };

    public IReadOnlyList<Pill> Pills => Answer.Reading is { } reading ? Pipeline.Answering.Pills.Of(reading.Brief, Chat.Index) : [];

    public string Id(string part) => $"{part}-{Turn.Id}";
}

internal sealed record SlotView(CardSlot Slot, TurnView Turn)
{
    public string Id(string part = "slot") => Turn.Id($"{part}{Slot.Position}");

    /// <summary>How a button names this slot and the card in it.</summary>
    public string Value => $"{Turn.Turn.Id}:{Slot.Position}:{Slot.Card?.Id}";
}

/// <summary>A card beside what the catalogue says of its product today.</summary>
internal sealed record ProductView(Card Card, Product? Listed, Phrases Say)
{
    public bool IsGone => Listed is not { InStock: true };

    public string Price => Say.Price(Card.Price, Card.Currency);
}

internal sealed record ComponentView(Component Content, TurnView Turn);

/// <summary>One-tap messages, which become a receipt once the conversation has moved on.</summary>
internal sealed record ChoicesView(string Label, IReadOnlyList<string> Choices, TurnView Turn);

/// <param name="EarlierThan">The oldest turn here, when there are earlier ones.</param>
internal sealed record ThreadView(IReadOnlyList<TurnView> Turns, string? EarlierThan, ChatView Chat);

/// <param name="Draft">Text to put back in the box.</param>
internal sealed record ComposerView(ChatView Chat, TurnView? Latest, string? Draft, string? Problem);

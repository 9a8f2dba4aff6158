namespace GiftChat.Pipeline.Understanding;

/// <summary>What one message means, given the turns before it.</summary>
internal sealed record Reading(Intent Intent, double Confidence, Brief Brief)
{
    /// <summary>The shown products that a question or a comparison is about.</summary>
    public IReadOnlyList<string> About { get; init; } = [];

    public ProductQuestion? Question { get; init; }

    /// <summary>With <see cref="Intent.Clarify"/>: the fact to ask for, or null when the message made no sense.</summary>
    public BriefField? AskFor { get; init; }

    /// <summary>The ISO code of a currency that the shopper named and the shop does not sell in.</summary>
    public string? OtherCurrency { get; init; }

    /// <summary>The shopper wants something unlike the cards just shown.</summary>
    public bool WantsOtherCategory { get; init; }

    public Memory Memory { get; init; } = Memory.None;

    public bool WantsCards => Intent is Intent.Search or Intent.Refine or Intent.ShowMore or Intent.Cheaper;
}

internal enum Intent { Search, Refine, ShowMore, Cheaper, ProductQuestion, Compare, Clarify, Greeting, Thanks, OffTopic }

/// <summary>The parts of a brief, each shown as a pill.</summary>
internal enum BriefField { Recipient, Age, Occasion, Budget, Interests, Exclusions, ProductType, Author, SimilarTo, IsPopular }

/// <param name="Subject">With <see cref="Aspect.Other"/>: what to look for in the listing ("dishwasher").</param>
/// <param name="Age">With <see cref="Aspect.Age"/>: the age asked about.</param>
internal sealed record ProductQuestion(Aspect Aspect, Topic? Subject = null, int? Age = null);

internal enum Aspect { Overview, Price, Age, Size, Material, Colour, Maker, Stock, Delivery, Why, Other }

/// <summary>A change made on a pill or a card instead of in words.</summary>
/// <param name="Old">Which topic of a list is meant, by its label.</param>
/// <param name="New">The shopper's text for the new value (a product id for <see cref="BriefField.SimilarTo"/>); null removes the fact.</param>
internal sealed record BriefEdit(BriefField Field, string? Old, string? New);

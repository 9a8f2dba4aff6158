namespace GiftChat.Pipeline.Answering;

/// <summary>A recommended product as the shopper saw it. It is a copy, so it outlives the catalogue it came from.</summary>
internal sealed record Card(string Id, string Name, decimal Price, string Currency, string Category, string Reason)
{
    public string? Brand { get; init; }

    public string? Description { get; init; }

    public string? ImageUrl { get; init; }

    public string? Url { get; init; }

    public Fit Fit { get; init; }

    /// <summary>The listing's own words that the reason rests on.</summary>
    public string? Evidence { get; init; }
}

/// <summary>How closely a product answers the wish.</summary>
internal enum Fit
{
    /// <summary>No interest was matched: it suits the age, occasion and budget.</summary>
    General,

    /// <summary>Near in meaning, though the listing does not name the wish.</summary>
    Related,

    Good,

    Strong,
}

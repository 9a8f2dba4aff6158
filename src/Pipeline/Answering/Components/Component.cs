using System.Text.Json.Serialization;
using GiftChat.Pipeline.Answering.Model.Grounding;

namespace GiftChat.Pipeline.Answering.Components;

/// <summary>
/// A structured part of an answer. Its constructor is the schema that a model is given, <see cref="Validate"/> judges what
/// the model sends, and the partial that shows it has the record's name.
/// </summary>
[JsonPolymorphic(TypeDiscriminatorPropertyName = "kind")]
[JsonDerivedType(typeof(CardList), "cards")]
[JsonDerivedType(typeof(ComparisonTable), "comparison")]
[JsonDerivedType(typeof(OptionList), "options")]
[JsonDerivedType(typeof(Confirmation), "confirmation")]
internal abstract record Component
{
    /// <summary>The component as it may be shown, less any wrong items, or null when too little is right.</summary>
    public abstract Component? Validate(Facts facts, FieldErrors errors);
}

/// <summary>A component's place in an answer, under an id that stays the same from loading to done.</summary>
internal sealed record ComponentSlot(string Id, ComponentState State, Component? Content = null)
{
    /// <summary>What was wrong with a model's output, field by field. On a done slot, the items that were dropped.</summary>
    public IReadOnlyList<string> FieldErrors { get; init; } = [];

    /// <summary>The correction that went back to the model.</summary>
    public string? Correction { get; init; }
}

internal enum ComponentState { Loading, Done, Error }

using Microsoft.Extensions.AI;

namespace GiftChat.Pipeline.Answering.Components;

/// <summary>A component as a tool that a model may call. An answer has one slot for each.</summary>
internal sealed record ComponentTool(string Name, string SlotId, Schema Schema)
{
    public static readonly ComponentTool ShowCards = new("show_cards", "cards", new(typeof(CardList)));

    public static readonly IReadOnlyList<ComponentTool> All =
    [
        ShowCards,
        new("compare_products", "compare", new(typeof(ComparisonTable))),
        new("offer_options", "options", new(typeof(OptionList))),
        new("ask_confirmation", "confirm", new(typeof(Confirmation))),
    ];

    public AITool Declaration { get; } = AIFunctionFactory.CreateDeclaration(Name, Schema.Json.GetProperty("description").GetString(), Schema.Json);
}

using GiftChat.Pipeline.Understanding;

namespace GiftChat.Pipeline.Answering.Writing;

internal static class Clarification
{
    public static string Question(Situation now) => now.Say[now.Reading.AskFor switch
    {
        BriefField.Recipient or BriefField.Age or BriefField.Occasion or BriefField.Budget or BriefField.ProductType => $"ask.{now.Reading.AskFor}",
        _ => now.Brief.Recipient == "self" ? "ask.Interests.self" : "ask.Interests",
    }];
}

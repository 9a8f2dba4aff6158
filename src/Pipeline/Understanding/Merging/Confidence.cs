using GiftChat.Pipeline.Understanding.Readers;

namespace GiftChat.Pipeline.Understanding.Merging;

/// <summary>How far a reading can be trusted: each guess and each stretch of unread words costs something.</summary>
internal static class Confidence
{
    public static double Of(Statement said)
    {
        var message = said.Message;
        var tokens = message.Pieces.SelectMany(piece => piece.Tokens).ToList();
        var unreadShare = message.Pieces.Count(piece => piece.IsPlain) / Math.Max(4.0, message.WordCount);
        var relations = said.People.Where(person => !person.IsStranger).DistinctBy(person => person.Relation).Count();
        (bool Applies, double Cost)[] doubts =
        [
            (message.IsStory, 0.36),
            (!message.IsStory && !message.IsTerse, 0.1),
            (relations > 1, said.Recipient?.Standing == Standing.Addressed ? 0.1 : 0.25),
            (said.Wishes.IsGuess, 0.2),
            (said.Numbers.IsGuess, 0.1),
            (tokens.Exists(token => token.IsCorrected), 0.1),
            (!said.Wishes.AsksForAny && message.Pieces.Count(piece => piece.IsPlain) >= 2, 0.25),
        ];
        return Math.Round(Math.Max(0.1, 0.95 - (unreadShare * 0.4) - doubts.Where(doubt => doubt.Applies).Sum(doubt => doubt.Cost)), 2);
    }
}

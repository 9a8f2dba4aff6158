using GiftChat.Pipeline.Understanding.Readers;
using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Understanding.Merging;

/// <summary>Recognises what a gift adviser is not for. Any real sign of shopping outweighs it.</summary>
internal static class OffTopic
{
    private const int ShortestChat = 4;

    public static bool Is(Statement said)
    {
        var message = said.Message;
        var isShopping = said.NamesGift || said.Wishes.IsCued || said.Numbers is { Budget: not null, Currency: [_, ..] };
        var signs = message.All(Cue.OffTopic).Where(piece => !IsTheirTask(piece)).ToList();

        // "Write a poem for my mum" is a task, whoever it is for.
        if (signs.Exists(piece => piece.ValueOf(Cue.OffTopic) == "task"))
        {
            return !said.NamesGift && !message.IsStory && (!isShopping || message.Pieces.Take(3).Any(piece => piece.Is(Cue.OffTopic)));
        }

        // "A nurse, aged 68", but not "what is 17 * 23".
        var givesAge = message.Has(Cue.Old) || (said.Numbers.Age is not null && message.Pieces.Any(piece => piece.IsContent));

        // "She has three cats, who…" and "she has eleven flights ahead, 20 max" tell of someone, whatever other words they have.
        var tellsOfSomeone = message.Pieces.Take(2).Any(piece => piece.Is(Cue.Pronoun, Cue.Has)) && !message.Pieces[0].Is(Cue.Asks)
            && (said.Wishes.AsksForAny || said.Numbers.Budget is not null);
        if (isShopping || tellsOfSomeone || said.Recipient is { IsStranger: false } || said.Occasion is not null || givesAge)
        {
            return false;
        }

        var isRequest = message.Has(Cue.Gift, Cue.Want, Cue.Give, Cue.For, Cue.Popular, Cue.More, Cue.Cheaper, Cue.Dearer, Cue.Different)
            || message.Has(Cue.Greeting, Cue.Skip, Cue.Max, Cue.Min, Cue.Budget, Cue.Drop);
        return (signs.Count > 0 && said.Wishes.ProductType is null)
            || (said.IsQuestion && message.Has(Cue.Aspect, nameof(Aspect.Delivery)))
            || (!isRequest && (IsGeneralQuestion(said) || IsChat(said)));
    }

    // "She'll write a novel one day" asks nothing of us.
    private static bool IsTheirTask(Piece piece) =>
        piece.ValueOf(Cue.OffTopic) == "task" && piece.Behind().Any(earlier => earlier.Gender is not null && earlier.Is(Cue.Subject));

    // "Who won the football?"
    private static bool IsGeneralQuestion(Statement said) => said.Opener?.ValueOf(Cue.Asks) == "open" && said.Wishes is { ProductType: null, Author: null };

    // A sentence of real words in which we found nothing.
    private static bool IsChat(Statement said)
    {
        var message = said.Message;
        var isReadable = message.Pieces.Count(piece => piece.Grammar is not null) * 2 > message.Pieces.Count;
        return message.WordCount >= ShortestChat && isReadable && message.Pieces.Any(piece => piece.IsPlain)
            && !said.HasFacts && said.Wishes.IsEmpty && !message.Has(Cue.Thanks, Cue.Pronoun, Cue.Them, Cue.Like, Cue.Not, Cue.Dislike);
    }
}

using GiftChat.Pipeline.Answering.Writing;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.Pipeline.Turns.Steps;

/// <summary>With a wish list attached, the cards answer its lines instead of the message.</summary>
internal sealed class MatchWishList : IStep
{
    public string Name => "wish-list";

    public async ValueTask RunAsync(TurnContext turn, CancellationToken cancellation)
    {
        if (turn.Prompt.Attachment?.Wishes is [_, ..] wishes)
        {
            turn.Update(answer => answer with { Reading = turn.Reading with { Intent = Intent.Search, AskFor = null } });
            turn.Finding = await WishList.FindAsync(wishes, turn.Reading.Brief, turn.Index, turn.Shown, cancellation);
        }
    }
}

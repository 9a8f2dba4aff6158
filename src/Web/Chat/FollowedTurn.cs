using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Turns;
using GiftChat.Web.Rendering;

namespace GiftChat.Web.Chat;

/// <summary>A running turn for a page with no script, which can only add to itself: each part is given once it is final.</summary>
internal sealed class FollowedTurn(TurnView view, IAsyncEnumerable<TurnUpdate> updates) : IAsyncDisposable
{
    private readonly IAsyncEnumerator<TurnUpdate> updates = updates.GetAsyncEnumerator();

    public TurnView View { get; private set; } = view;

    /// <summary>The cards are out, or it is clear that none are coming.</summary>
    public bool AreCardsSettled => View.Answer is { Cards: not null } or { Text.Length: > 0 } or { Outcome: not null };

    /// <summary>Waits for news, or for a heartbeat. False once the turn has ended.</summary>
    public async Task<bool> NextAsync()
    {
        if (!View.Turn.IsRunning)
        {
            return false;
        }

        var cut = View.Answer with { Outcome = Outcome.Failed, Fault = Fault.Interrupted };
        View = View with { Turn = await updates.MoveNextAsync() ? updates.Current.Turn : View.Turn with { Answer = cut } };
        return true;
    }

    /// <summary>The text's HTML, block by block. A space now and then keeps proxies from giving up.</summary>
    public async IAsyncEnumerable<string> BlocksAsync()
    {
        List<string> sent = [];
        do
        {
            List<string> final = [.. Prose.Blocks(View.Answer.Text, View.IsWhole).SkipLast(View.Turn.IsRunning ? 1 : 0)];
            var kept = final.Zip(sent).TakeWhile(pair => pair.First == pair.Second).Count();
            yield return string.Concat(final.Skip(kept)) + " ";
            sent = final;
        }
        while (await NextAsync());
    }

    public ValueTask DisposeAsync() => updates.DisposeAsync();
}

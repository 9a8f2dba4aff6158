using GiftChat.Pipeline.Conversations;
using GiftChat.Web.Api;

namespace GiftChat.Web.Chat;

/// <summary>Everything kept for a visitor, in the API's shapes.</summary>
internal sealed class VisitorExport(ConversationStore conversations, TurnReader turns, FeedbackStore feedback, Shortlist shortlist)
{
    public async Task<object> AllAsync(string visitor)
    {
        List<object> threads = [];
        foreach (var conversation in await conversations.ListAsync(visitor))
        {
            threads.Add(conversation.ToApi(await turns.AllAsync(conversation.Id), await feedback.InAsync(conversation.Id)));
        }

        return new
        {
            threads,
            shortlist = (await shortlist.ListAsync(visitor)).Select(saved => new { saved.Recipient, Product = saved.Card.ToApi() }),
            shareToken = await shortlist.LinkAsync(visitor),
        };
    }
}

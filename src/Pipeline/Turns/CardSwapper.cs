using GiftChat.Pipeline.Answering;
using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Search;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.Pipeline.Turns;

/// <summary>"Not this one" and its undo: the only changes ever made to a finished answer.</summary>
internal sealed class CardSwapper(TurnReader reader, AnswerEditor editor, SearchIndexer indexer)
{
    public async Task<Turn> DismissAsync(Turn turn, CardSlot slot)
    {
        var index = indexer.Current;
        var brief = turn.Answer.Reading!.Brief;

        // A wish list's card answers one line of it, so its place is filled with its like.
        var wish = turn.Prompt.Attachment is { Wishes.Count: > 0 } ? new Brief(brief.Language) { SimilarTo = slot.Card!.Id, Budget = brief.Budget, Age = brief.Age } : brief;
        var found = await Finder.FindAsync(index, wish, await reader.ShownAsync(turn.ConversationId), count: 1);
        return await ChangeAsync(turn, turn.Answer.Dismiss(slot, found.Picks is [var match, ..] ? Cards.For(match, wish, index, slot.Position) : null));
    }

    public Task<Turn> UndoAsync(Turn turn, CardSlot slot) => ChangeAsync(turn, turn.Answer.Undo(slot.Position));

    private async Task<Turn> ChangeAsync(Turn turn, Answer answer)
    {
        await editor.AmendAsync(turn, answer);
        return turn with { Answer = answer };
    }
}

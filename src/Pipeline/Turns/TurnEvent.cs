using GiftChat.Pipeline.Answering;
using GiftChat.Pipeline.Answering.Components;
using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Search;
using GiftChat.Pipeline.Storage;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.Pipeline.Turns;

/// <summary>
/// Events are the difference between two states of an answer. So a late, slow or reconnecting watcher needs no queue:
/// it is told what it lacks, whichever server ran the turn.
/// </summary>
internal abstract record TurnEvent
{
    public static IEnumerable<TurnEvent> Between(Answer before, Answer after)
    {
        if (after.Reading is not null && (Differ(before.Reading, after.Reading) || before.Pool != after.Pool))
        {
            yield return new Understood(after.Reading, after.Pool);
        }

        if (after.Cards is not null && Differ(before.Cards, after.Cards))
        {
            yield return new CardsPicked(after.Cards);
        }

        var kept = after.Text.StartsWith(before.Text, StringComparison.Ordinal) ? before.Text.Length : 0;
        if (kept < before.Text.Length)
        {
            yield return new TextCleared();
        }

        if (kept < after.Text.Length)
        {
            yield return new TextWritten(after.Text[kept..]);
        }

        if (Differ(before.Components, after.Components))
        {
            yield return new ComponentsChanged(after.Components);
        }

        if (!before.Suggestions.SequenceEqual(after.Suggestions))
        {
            yield return new Suggested(after.Suggestions);
        }

        if (after.Outcome is not null)
        {
            yield return new Ended(after);
        }
    }

    // Records that hold lists compare by reference, and an answer read from the store shares none.
    private static bool Differ<T>(T before, T after) => !ReferenceEquals(before, after) && StoredJson.Write(before) != StoredJson.Write(after);
}

internal sealed record Understood(Reading Reading, PoolCounts? Pool) : TurnEvent;

internal sealed record CardsPicked(IReadOnlyList<Card> Cards) : TurnEvent;

internal sealed record TextCleared : TurnEvent;

internal sealed record TextWritten(string Text) : TurnEvent;

internal sealed record ComponentsChanged(IReadOnlyList<ComponentSlot> Components) : TurnEvent;

internal sealed record Suggested(IReadOnlyList<string> Suggestions) : TurnEvent;

/// <summary>The one terminal event.</summary>
internal sealed record Ended(Answer Answer) : TurnEvent;

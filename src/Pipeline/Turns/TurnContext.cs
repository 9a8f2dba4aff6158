using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Languages;
using GiftChat.Pipeline.Search;
using GiftChat.Pipeline.Search.Picking;
using GiftChat.Pipeline.Search.Retrieval;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.Pipeline.Turns;

/// <summary>One job in making an answer. A step that has nothing to do in this turn returns at once.</summary>
internal interface IStep
{
    /// <summary>The key of its timing and the name of its span.</summary>
    string Name { get; }

    ValueTask RunAsync(TurnContext turn, CancellationToken cancellation);
}

/// <summary>What the steps of one turn share. Each <see cref="Update"/> reaches everyone who watches the turn.</summary>
internal sealed class TurnContext(Turn turn, SearchIndex index, Action<Answer>? publish = null)
{
    public string Id => turn.Id;

    public string ConversationId => turn.ConversationId;

    public Prompt Prompt => turn.Prompt;

    /// <summary>The last turns of this branch, oldest first.</summary>
    public IReadOnlyList<Turn> History { get; init; } = [];

    /// <summary>Every product shown in the conversation, on any branch. None of them may be recommended again.</summary>
    public IReadOnlySet<string> Shown { get; init; } = new HashSet<string>();

    /// <summary>The catalogue as it was when the turn began, whatever is imported meanwhile.</summary>
    public SearchIndex Index => index;

    /// <summary>This and the next two are filled in stage by stage by the search steps; null in a turn that wants no cards.</summary>
    public Pool? Pool { get; set; }

    public Candidates? Candidates { get; set; }

    public Finding? Finding { get; set; }

    public Answer Answer { get; private set; } = turn.Answer;

    public Reading Reading => Answer.Reading ?? throw new InvalidOperationException("The message has not been read yet.");

    public Phrases Phrases => Phrases.For(Answer.Reading?.Brief.Language ?? Prompt.Language);

    public void Update(Func<Answer, Answer> change)
    {
        Answer = change(Answer);
        publish?.Invoke(Answer);
    }
}

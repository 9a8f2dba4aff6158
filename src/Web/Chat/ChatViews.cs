using GiftChat.Pipeline.Answering;
using GiftChat.Pipeline.Answering.Model;
using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Search;
using GiftChat.Pipeline.Turns;
using GiftChat.Web.Admin;
using GiftChat.Web.Rendering;
using GiftChat.Web.Visitors;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Html;

namespace GiftChat.Web.Chat;

/// <summary>Gathers what the partials show.</summary>
internal sealed class ChatViews(
    TurnReader turns, TurnRunner runner, Shortlist shortlist, FeedbackStore feedback, SearchIndexer indexer,
    ModelSettings model, IAntiforgery antiforgery, IWebHostEnvironment environment)
{
    public const int TurnsPerPage = 20;

    public async Task<ChatView> ChatAsync(HttpContext http, string conversationId)
    {
        var token = antiforgery.GetAndStoreTokens(http);
        var fields = new HtmlFormattableString(
            """<input type="hidden" name="{0}" value="{1}"><input type="hidden" name="turn" value="{2}">""", token.FormFieldName, token.RequestToken!, Ids.New());
        var saved = http.Visitor().IsNew ? [] : await shortlist.IdsAsync(http.Visitor().Id);
        return new ChatView(conversationId, http.Link($"/c/{conversationId}"), fields, indexer.Current, saved)
        {
            TextFollowsCards = model.IsConfigured,
            AcceptsPhotos = model.SeesImages,
            ShowsMetrics = environment.IsDevelopment() || http.IsAdmin(),
            ShowsDiagnostics = environment.IsDevelopment(),
        };
    }

    /// <summary>The last page of the branch that leads to a turn: with it, or only those before it.</summary>
    public async Task<ThreadView> ThreadAsync(HttpContext http, ChatView chat, string? lastId, bool onlyEarlier)
    {
        var branch = await turns.BranchAsync(chat.ConversationId, lastId, TurnsPerPage + (onlyEarlier ? 1 : 0));
        if (branch.Count == 0)
        {
            return new([], null, chat);
        }

        if (branch[^1].IsRunning)
        {
            branch[^1] = await runner.FindAsync(http.Visitor().Id, branch[^1].Id) ?? branch[^1];
        }

        var versions = await turns.SiblingsAsync(chat.ConversationId);
        var ratings = await feedback.InAsync(chat.ConversationId);
        var views = branch.SkipLast(onlyEarlier ? 1 : 0).Select((turn, at) => new TurnView(turn, chat)
        {
            Versions = [.. versions[turn.ParentId ?? ""]],
            Reply = branch.ElementAtOrDefault(at + 1)?.Prompt.Text,
            Feedback = ratings.GetValueOrDefault(turn.Id),
        });
        return new([.. views], branch[0].ParentId is null ? null : branch[0].Id, chat);
    }

    /// <summary>A turn that has just ended, with what its announcement and its tools need.</summary>
    public async Task<TurnView> EndedAsync(ChatView chat, Turn turn) => new(turn, chat)
    {
        Versions = await turns.VersionsAsync(turn),
        EarlierPills = await turns.BranchAsync(turn.ConversationId, turn.ParentId, 1) is [{ Answer.Reading: { } earlier }]
            ? Pills.Of(earlier.Brief with { Language = turn.Language }, chat.Index)
            : [],
    };
}

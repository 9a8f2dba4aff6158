using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Turns;
using GiftChat.Web.Chat;
using GiftChat.Web.Rendering;
using GiftChat.Web.Streaming;
using GiftChat.Web.Visitors;
using Htmx;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace GiftChat.Web.Pages.Chat;

// The token is checked in the handler, so that a refusal can hand the shopper's text back.
[IgnoreAntiforgeryToken]
[RequestSizeLimit(LargestPost)]
internal sealed class ChatPage(
    ConversationStore conversations, TurnReader turns, ChatViews views, ChatActions actions, TurnStarter starter,
    Admission admission, TurnWatcher watcher, IAntiforgery antiforgery, TimeProvider time) : PageModel
{
    private const int LargestPost = Attachments.PhotoBytes * 2;

    /// <summary>A plain form waits this long for the answer, so that a quick one arrives as an ordinary, whole page.</summary>
    private static readonly TimeSpan QuickAnswer = TimeSpan.FromMilliseconds(700);

    public ThreadView Thread { get; private set; } = null!;

    /// <summary>Null in a new chat.</summary>
    public Conversation? Conversation { get; private set; }

    public string? Draft { get; private set; }

    public string? Problem { get; private set; }

    /// <summary>The running turn, when the page is to be flushed as its answer forms.</summary>
    public FollowedTurn? Followed { get; private set; }

    public async Task<IActionResult> OnGetAsync(string? id, string? q, string? before, bool follow)
    {
        await LoadAsync(id is null ? null : await conversations.GetAsync(HttpContext.Visitor().Id, id), before);
        Draft = q;
        if (before is not null && Request.IsHtmx())
        {
            return Partial("/Pages/Shared/_Thread.cshtml", Thread);
        }

        if (follow && Thread.Turns is [.., { Turn.IsRunning: true } running])
        {
            Followed = new FollowedTurn(running, admission.Watch(HttpContext, running.Turn.Id, () => EventStream.Heartbeat));
            Response.RegisterForDisposeAsync(Followed);
            Response.Headers["X-Accel-Buffering"] = "no";
        }

        return Page();
    }

    public async Task<IActionResult> OnPostAsync(string? id, [FromForm] ChatForm form)
    {
        id ??= Ids.New();
        try
        {
            if (!await antiforgery.IsRequestValidAsync(HttpContext))
            {
                throw HttpContext.FormRefusal();
            }

            await (await (actions.Perform(HttpContext, id, form) ?? AskAsync(id, form))).ExecuteAsync(HttpContext);
            return new EmptyResult();
        }
        catch (RefusedException refused) when (!Request.IsHtmx())
        {
            Response.Refuse(refused);
            await LoadAsync(await conversations.FindAsync(HttpContext.Visitor().Id, id), before: null);
            (Draft, Problem) = (form.Typed, refused.Explain(HttpContext.Say()));
            return Page();
        }
    }

    private async Task<IResult> AskAsync(string conversationId, ChatForm form)
    {
        var turn = await starter.StartAsync(HttpContext, conversationId, form);
        if (Request.IsHtmx())
        {
            return Results.NoContent();
        }

        var started = time.GetTimestamp();
        await foreach (var update in watcher.WatchAsync(HttpContext.Visitor().Id, turn.Id, () => QuickAnswer / 4, HttpContext.RequestAborted))
        {
            turn = update.Turn;
            if (time.GetElapsedTime(started) > QuickAnswer)
            {
                break;
            }
        }

        return Results.Redirect($"{Request.PathBase}/c/{turn.ConversationId}{(turn.IsRunning ? "?follow=true" : "")}#turn-{turn.Id}");
    }

    private async Task LoadAsync(Conversation? conversation, string? before)
    {
        if (HttpContext.AskedLanguage() is null && await turns.BranchAsync(conversation?.Id ?? "", conversation?.HeadId, 1) is [var head])
        {
            HttpContext.SpeakIn(head.Language);
        }

        var chat = await views.ChatAsync(HttpContext, conversation?.Id ?? Ids.New());
        Thread = await views.ThreadAsync(HttpContext, chat, before ?? conversation?.HeadId, onlyEarlier: before is not null);
        Conversation = conversation;
    }
}

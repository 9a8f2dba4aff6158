using GiftChat.Pipeline.Answering.Model;
using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Languages;
using GiftChat.Pipeline.Turns;
using GiftChat.Pipeline.Understanding;
using GiftChat.Web.Rendering;
using GiftChat.Web.Visitors;

namespace GiftChat.Web.Chat;

/// <summary>Turns a posted form into the next turn of a conversation.</summary>
internal sealed class TurnStarter(Admission admission, TurnRunner runner, ModelSettings model)
{
    public async Task<Turn> StartAsync(HttpContext http, string conversationId, ChatForm form)
    {
        var prompt = await PromptAsync(http, form, http.Say());
        var request = new TurnRequest(http.Visitor().Id, conversationId, Ids.IsValid(form.Turn) ? form.Turn! : Ids.New(), prompt)
        {
            MayStartConversation = true,
            InPlaceOf = form.Edit ?? form.Again,
        };
        var turn = await admission.StartAsync(http, request);

        // A page brought back by Back still carries the id it has used, and a new message must not be lost to that.
        var text = PlainText.Clean(prompt.Text);
        return turn.Prompt.Text == text ? turn : await admission.StartAsync(http, request with { TurnId = Ids.From(request.TurnId, text) });
    }

    private async Task<Prompt> PromptAsync(HttpContext http, ChatForm form, Phrases say)
    {
        Prompt Saying(string? text) => new(text ?? "", say.Language);
        return form switch
        {
            { Again: { } id } => (await runner.TurnAsync(http, id)).Prompt,
            { Edit: { } id } => Saying(form.Text) with { Attachment = (await runner.TurnAsync(http, id)).Prompt.Attachment },
            { Say: { } text } => Saying(text),
            { Drop: { } field } => Saying(Presses.DropPill(say, field, form.Old)) with { Edit = new(field, form.Old, null) },
            { Change: { } field } when PlainText.OneLine(form.Text) is var value => Saying(value == "" ? "" : Presses.ChangePill(say, field) + value) with
            {
                Edit = new(field, form.Old, value),
            },
            { Like: { } value } when await runner.SlotAsync(http, value) is (_, { Card: { } card }) => Saying(Presses.MoreLike(say, card)) with
            {
                Edit = new(BriefField.SimilarTo, null, card.Id),
            },
            { Compare: { } id } => Saying(say["compare.submit"]) with { Compare = Picked(await runner.TurnAsync(http, id), form) },
            { File: { } file } when await AttachmentAsync(file) is var attachment => Saying(string.IsNullOrWhiteSpace(form.Message)
                ? say[attachment.Photo is null ? "attach.say.list" : "attach.say.photo"]
                : form.Message) with
            {
                Attachment = attachment,
            },
            _ => Saying(form.Message),
        };
    }

    private static List<string> Picked(Turn turn, ChatForm form) =>
        (turn.Answer.Cards ?? []).Select(card => card.Id).Intersect(form.Pick).ToList() is { Count: 2 or 3 } picked
            ? picked
            : throw new RefusedException(Refusal.CompareCount);

    private async Task<Attachment> AttachmentAsync(IFormFile file)
    {
        using var bytes = new MemoryStream();
        await file.CopyToAsync(bytes);
        return Attachments.Read(file.FileName, bytes.ToArray(), model.SeesImages);
    }
}

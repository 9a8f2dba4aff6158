using GiftChat.Pipeline.Understanding;

namespace GiftChat.Web.Chat;

/// <summary>
/// Every form of the chat posts here, and the name of the pressed button says what is wanted.
/// Buttons with an address of their own (<c>formaction</c>) would be neater, but Lynx and old phones ignore them.
/// </summary>
internal sealed class ChatForm
{
    /// <summary>The id for the turn that this post starts, which makes sending it twice harmless.</summary>
    public string? Turn { get; set; }

    public string? Message { get; set; }

    public IFormFile? File { get; set; }

    /// <summary>A suggestion or an option.</summary>
    public string? Say { get; set; }

    /// <summary>The turn to ask again with <see cref="Text"/>.</summary>
    public string? Edit { get; set; }

    /// <summary>The turn to answer again.</summary>
    public string? Again { get; set; }

    /// <summary>The pill to set to <see cref="Text"/>.</summary>
    public BriefField? Change { get; set; }

    /// <summary>The pill to remove.</summary>
    public BriefField? Drop { get; set; }

    /// <summary>That pill's present value.</summary>
    public string? Old { get; set; }

    /// <summary>The text of a small form: new wording, a pill's value, a reason.</summary>
    public string? Text { get; set; }

    /// <summary>The turn whose <see cref="Pick"/>ed cards to compare.</summary>
    public string? Compare { get; set; }

    public List<string> Pick { get; set; } = [];

    // These five hold a SlotView.Value.
    public string? Like { get; set; }

    public string? Save { get; set; }

    public string? Unsave { get; set; }

    public string? Dismiss { get; set; }

    public string? Undo { get; set; }

    // These five hold a turn's id.
    public string? Stop { get; set; }

    public string? Branch { get; set; }

    public string? Copy { get; set; }

    public string? Up { get; set; }

    public string? Down { get; set; }

    /// <summary>What the shopper typed, to hand back when the post is refused.</summary>
    public string? Typed => Message ?? (Edit is null ? null : Text);
}

namespace GiftChat.Pipeline.Answering.Components;

/// <summary>A proposal to accept or decline. The chosen reply is sent as the next message.</summary>
internal sealed record Confirmation(string Question, string Accept, string Decline) : Component;

namespace GiftChat.Pipeline.Answering.Components;

/// <summary>A question with one-tap answers. The chosen option is sent as the next message.</summary>
internal sealed record OptionList(string Question, IReadOnlyList<string> Options) : Component;

namespace GiftChat.Pipeline.Understanding.Words;

/// <summary>A word of a glossary: no topic of ours, but one whose dictionary form and English we know.</summary>
internal sealed record Gloss(string Lemma, string English, WordClass Class);

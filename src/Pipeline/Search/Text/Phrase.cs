namespace GiftChat.Pipeline.Search.Text;

/// <summary>Words to look for together.</summary>
/// <param name="Language">Null when it is not known, as with most of what a shopper types.</param>
internal sealed record Phrase(string Text, string? Language = null)
{
    private const int MostWords = 10;

    public string[] Parts { get; } = [.. Words.Of(Text).Take(MostWords)];

    public string[] Stems => field ??= Array.ConvertAll(Parts, Words.Stem);

    public string Key => field ??= string.Join(' ', Stems);
}

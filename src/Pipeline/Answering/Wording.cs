using GiftChat.Pipeline.Languages;

namespace GiftChat.Pipeline.Answering;

/// <summary>Phrases that vary without chance: <paramref name="Round"/> picks among <c>key</c>, <c>key.2</c>, <c>key.3</c>…</summary>
internal sealed record Wording(Phrases Phrases, int Round = 0)
{
    public string this[string key, params (string Name, object Value)[] values]
    {
        get
        {
            var variants = 1;
            while (Phrases.Find($"{key}.{variants + 1}") is not null)
            {
                variants++;
            }

            return Phrases[Round % variants == 0 ? key : $"{key}.{(Round % variants) + 1}", values];
        }
    }

    public static string Capitalised(string text) => text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];

    /// <summary>The parts that are there, with a space between them.</summary>
    public static string Join(params IEnumerable<string?> parts) => string.Join(' ', parts.Where(part => !string.IsNullOrEmpty(part)));
}

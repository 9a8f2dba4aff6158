using System.Text;
using System.Text.RegularExpressions;

namespace GiftChat.Pipeline.Catalog.Importing.Files;

/// <summary>How a file's bytes become text.</summary>
/// <param name="MarkLength">The length of its byte-order mark.</param>
internal sealed partial record TextEncoding(string Name, Encoding Decoder, int MarkLength = 0)
{
    public static readonly Encoding Utf8 = new UTF8Encoding(false);

    static TextEncoding() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static Encoding? Named(string name)
    {
        try
        {
            return Encoding.GetEncoding(CodePageName().Replace(name.Trim(), "windows-$1"));
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    /// <param name="count">Reads the whole file, so it is called only when the head does not decide.</param>
    public static TextEncoding Detect(Func<ByteCensus> count, byte[] head, Encoding? chosen) => head switch
    {
        [0xFF, 0xFE, 0, 0, ..] => new("UTF-32", Encoding.UTF32, 4),
        [0xFF, 0xFE, ..] => new("UTF-16", Encoding.Unicode, 2),
        [0xFE, 0xFF, ..] => new("UTF-16", Encoding.BigEndianUnicode, 2),
        [0xEF, 0xBB, 0xBF, ..] => FromBytes(count(), null) with { MarkLength = 3 },
        _ when chosen is not null => new(chosen.WebName, chosen),
        [> 0, 0, > 0, 0, ..] => new("UTF-16", Encoding.Unicode),
        [0, > 0, 0, > 0, ..] => new("UTF-16", Encoding.BigEndianUnicode),
        _ when IsBinary(head) => throw new ClearException("This is not a catalogue. GiftChat reads CSV, TSV, xlsx, JSON, JSON Lines and XML feeds."),
        _ => FromBytes(count(), Declaration().Match(Encoding.Latin1.GetString(head)) is { Success: true } xml ? Named(xml.Groups[1].Value) : null),
    };

    private static bool IsBinary(byte[] head) =>
        head.AsSpan().StartsWith("%PDF"u8) || head.Count(value => value is < 9 or (> 13 and < 27)) > Math.Max(2, head.Length / 20);

    /// <summary>UTF-8 if the bytes allow it, whatever the file declares: text in a code page almost never passes as UTF-8.</summary>
    private static TextEncoding FromBytes(ByteCensus census, Encoding? declared)
    {
        if (census.Strays == 0)
        {
            return new("UTF-8", Utf8);
        }

        // As in browsers, a file that says Latin-1 means Windows-1252.
        if (declared is { CodePage: not (65001 or 1200 or 1201 or 20127 or 28591) })
        {
            return new(declared.WebName, declared);
        }

        if (!census.IsLatin)
        {
            throw new ClearException(
                "The text is not UTF-8, nor a Western or Baltic code page. Save it as UTF-8, or name its encoding, such as --encoding windows-1251.");
        }

        var page = Encoding.GetEncoding(census.IsBaltic ? 1257 : 1252);
        return census.IsMostlyUtf8
            ? new($"UTF-8 with some Windows-{page.CodePage}", Encoding.GetEncoding(65001, EncoderFallback.ReplacementFallback, new CodePageFallback(page)))
            : new($"Windows-{page.CodePage}", page);
    }

    [GeneratedRegex("""^\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+)""")]
    private static partial Regex Declaration();

    [GeneratedRegex(@"^(?:cp-?|win-?)?(125\d)$", RegexOptions.IgnoreCase)]
    private static partial Regex CodePageName();
}

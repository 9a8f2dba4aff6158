using System.Buffers;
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

    public static TextEncoding Detect(Content content, byte[] head, Encoding? chosen) => head switch
    {
        [0xFF, 0xFE, 0, 0, ..] => new("UTF-32", Encoding.UTF32, 4),
        [0xFF, 0xFE, ..] => new("UTF-16", Encoding.Unicode, 2),
        [0xFE, 0xFF, ..] => new("UTF-16", Encoding.BigEndianUnicode, 2),
        [0xEF, 0xBB, 0xBF, ..] => FromBytes(content, null) with { MarkLength = 3 },
        _ when chosen is not null => new(chosen.WebName, chosen),
        [> 0, 0, > 0, 0, ..] => new("UTF-16", Encoding.Unicode),
        [0, > 0, 0, > 0, ..] => new("UTF-16", Encoding.BigEndianUnicode),
        _ when IsBinary(head) => throw new ClearException("This is not a catalogue. GiftChat reads CSV, TSV, xlsx, JSON, JSON Lines and XML feeds."),
        _ => FromBytes(content, Declaration().Match(Encoding.Latin1.GetString(head)) is { Success: true } xml ? Named(xml.Groups[1].Value) : null),
    };

    private static bool IsBinary(byte[] head) =>
        head.AsSpan().StartsWith("%PDF"u8) || head.Count(value => value is < 9 or (> 13 and < 27)) > Math.Max(2, head.Length / 20);

    /// <summary>UTF-8 if the bytes allow it, whatever the file declares: text in a code page almost never passes as UTF-8.</summary>
    private static TextEncoding FromBytes(Content content, Encoding? declared)
    {
        var census = Census.Of(content);
        if (census.Strays == 0)
        {
            return new("UTF-8", Utf8);
        }

        // As in browsers, a file that says Latin-1 means Windows-1252.
        if (declared is { CodePage: not (65001 or 1200 or 1201 or 20127 or 28591) })
        {
            return new(declared.WebName, declared);
        }

        var page = Encoding.GetEncoding(census.IsBaltic ? 1257 : 1252);
        return census switch
        {
            { IsMostlyUtf8: true } => new(
                $"UTF-8 with some Windows-{page.CodePage}", Encoding.GetEncoding(65001, EncoderFallback.ReplacementFallback, new CodePageFallback(page))),
            { IsLatin: true } => new($"Windows-{page.CodePage}", page),
            _ => throw new ClearException(
                "The text is not UTF-8, nor a Western or Baltic code page. Save it as UTF-8, or name its encoding, such as --encoding windows-1251."),
        };
    }

    [GeneratedRegex("""^\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+)""")]
    private static partial Regex Declaration();

    [GeneratedRegex(@"^(?:cp-?|win-?)?(125\d)$", RegexOptions.IgnoreCase)]
    private static partial Regex CodePageName();

    /// <summary>A count of a file's bytes beyond ASCII. Strays are those that are not UTF-8.</summary>
    private sealed class Census
    {
        private readonly long[] strays = new long[256];
        private long characters;
        private long straysInRuns;

        public long Strays => strays.Sum();

        public bool IsMostlyUtf8 => characters * 20 > Strays && characters * 2 > straysInRuns;

        /// <summary>Latin alphabets sprinkle accents; other scripts write whole words beyond ASCII.</summary>
        public bool IsLatin => straysInRuns * 4 < Strays;

        /// <summary>
        /// Estonian õ, ä, ö and ü are the same in both pages. Baltic š and ž are where Windows-1252 has ð and þ,
        /// which only come with Icelandic's many í, ó and ý; its own š, ž and œ are where Windows-1257 has nothing.
        /// </summary>
        public bool IsBaltic => Count(0x8A, 0x9A, 0x9E, 0x8C, 0x9C) == 0 && Count(0xF0, 0xFE, 0xD0, 0xDE) > Count(0xED, 0xF3, 0xFD) * 2;

        public static Census Of(Content content)
        {
            var census = new Census();
            using var stream = content.Open();
            var buffer = new byte[1 << 16];
            for (int kept = 0, read; (read = stream.Read(buffer.AsSpan(kept))) > 0 || kept > 0; stream.EndRow())
            {
                var rest = census.Add(buffer.AsSpan(0, kept + read), isLast: read == 0);
                rest.CopyTo(buffer);
                kept = rest.Length;
            }

            return census;
        }

        /// <summary>Returns the start of a character that goes on in the next block.</summary>
        private ReadOnlySpan<byte> Add(ReadOnlySpan<byte> bytes, bool isLast)
        {
            for (var run = 0; bytes.IndexOfAnyExceptInRange((byte)0, (byte)127) is >= 0 and var at;)
            {
                run = at == 0 ? run + 1 : 1;
                bytes = bytes[at..];
                var status = Rune.DecodeFromUtf8(bytes, out _, out var length);
                if (status == OperationStatus.NeedMoreData && !isLast)
                {
                    return bytes;
                }

                if (status == OperationStatus.Done)
                {
                    characters++;
                }
                else
                {
                    strays[bytes[0]]++;
                    straysInRuns += run > 3 ? 1 : 0;
                    length = 1;
                }

                bytes = bytes[length..];
            }

            return [];
        }

        private long Count(params byte[] values) => values.Sum(value => strays[value]);
    }
}

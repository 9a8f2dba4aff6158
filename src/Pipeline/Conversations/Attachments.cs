using System.Globalization;
using System.Text.RegularExpressions;
using CsvHelper;
using CsvHelper.Configuration;
using GiftChat.Pipeline.Catalog.Importing.Files;

namespace GiftChat.Pipeline.Conversations;

/// <summary>Reads what a shopper attaches. The content decides what a file is, whatever its name claims.</summary>
internal static partial class Attachments
{
    public const int MostWishes = 20;
    public const int ListBytes = 64_000;
    public const int PhotoBytes = 4_000_000;

    public static Attachment Read(string fileName, byte[] bytes, bool acceptsPhotos)
    {
        var attachment = new Attachment(PlainText.Shorten(fileName[(fileName.LastIndexOfAny(['/', '\\']) + 1)..], 80));
        if (acceptsPhotos && PhotoType(bytes) is { } mediaType)
        {
            return attachment with { Photo = new(mediaType, Within(bytes, PhotoBytes)) };
        }

        var isTable = Path.GetExtension(attachment.FileName).ToLowerInvariant() switch
        {
            ".csv" or ".tsv" => true,
            ".txt" or ".text" or ".md" or "" => false,
            _ => throw new RefusedException(Refusal.FileType),
        };
        var text = Decode(Within(bytes, ListBytes));
        List<string> wishes = [.. (isTable ? Rows(text) : text.Split('\r', '\n'))
            .Select(line => PlainText.Shorten(Bullet().Replace(line, ""), 200)).Where(line => line.Any(char.IsLetter))];
        return wishes.Count switch
        {
            0 => throw new RefusedException(Refusal.FileEmpty),
            > MostWishes => throw new RefusedException(Refusal.FileLines) { Amount = MostWishes },
            _ => attachment with { Wishes = wishes },
        };
    }

    private static byte[] Within(byte[] bytes, int limit) => bytes.Length <= limit ? bytes : throw new RefusedException(Refusal.TooLarge) { Amount = limit / 1000 };

    private static string? PhotoType(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xFF, 0xD8, 0xFF, ..] => "image/jpeg",
        [0x89, (byte)'P', (byte)'N', (byte)'G', ..] => "image/png",
        _ => bytes.StartsWith("RIFF"u8) && bytes.Length > 12 && bytes[8..].StartsWith("WEBP"u8) ? "image/webp" : null,
    };

    private static string Decode(byte[] bytes)
    {
        try
        {
            var encoding = TextEncoding.Detect(() => ByteCensus.Of(bytes), bytes, chosen: null);
            var text = encoding.Decoder.GetString(bytes.AsSpan(encoding.MarkLength));
            return text.Any(letter => char.IsControl(letter) && !char.IsWhiteSpace(letter)) ? throw new RefusedException(Refusal.FileType) : text;
        }
        catch (ClearException)
        {
            throw new RefusedException(Refusal.FileType);
        }
    }

    /// <summary>Each row's wish: the column that a header names, or else its first cell with words in it.</summary>
    private static IEnumerable<string> Rows(string text)
    {
        using var parser = new CsvParser(new StringReader(text), new CsvConfiguration(CultureInfo.InvariantCulture) { DetectDelimiter = true, BadDataFound = null });
        var headings = Languages.Phrases.All.SelectMany(phrases => phrases["attach.columns"].Split(", ")).ToList();
        int? column = null;
        while (parser.Read() && parser.Record is { } cells)
        {
            if (column is null)
            {
                column = headings.Select(heading => Array.FindIndex(cells, cell => cell.Trim().Equals(heading, StringComparison.OrdinalIgnoreCase)))
                    .FirstOrDefault(found => found >= 0, -1);
                if (column >= 0)
                {
                    continue;
                }
            }

            yield return (column >= 0 ? cells.ElementAtOrDefault(column.Value) : Array.Find(cells, cell => cell.Any(char.IsLetter))) ?? "";
        }
    }

    [GeneratedRegex(@"^\s*([-*•]|\d+[.)])\s+(\[.?\]\s*)?")]
    private static partial Regex Bullet();
}

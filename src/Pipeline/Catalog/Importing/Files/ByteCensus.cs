using System.Buffers;
using System.Text;

namespace GiftChat.Pipeline.Catalog.Importing.Files;

/// <summary>A count of a file's bytes beyond ASCII. Strays are those that are not UTF-8.</summary>
internal sealed class ByteCensus
{
    private readonly long[] strays = new long[256];
    private long characters;
    private long straysInRuns;

    public long Strays => strays.Sum();

    public bool IsMostlyUtf8 => characters * 20 > Strays;

    /// <summary>Latin alphabets sprinkle accents, or double one as in "öö"; other scripts write whole words beyond ASCII, and use the bytes of ƒ, † and ‰.</summary>
    public bool IsLatin =>
        (straysInRuns + Count(0x81, 0x83, 0x86, 0x87, 0x88, 0x89, 0x8D, 0x8F, 0x90, 0x98, 0x9D)) * 2 <= Strays - Punctuation;

    /// <summary>
    /// Estonian õ, ä, ö and ü are the same in both pages. Baltic š and ž are where Windows-1252 has ð and þ,
    /// which only come with Icelandic's many í, ó and ý; its own š, ž and œ are where Windows-1257 has nothing.
    /// </summary>
    public bool IsBaltic => Count(0x8A, 0x9A, 0x9E, 0x8C, 0x9C) == 0 && Count(0xF0, 0xFE, 0xD0, 0xDE) > Count(0xED, 0xF3, 0xFD) * 2;

    /// <summary>Dashes, curly quotes and the euro sign, which Windows code pages share whatever their script.</summary>
    private long Punctuation => Count(0x80, 0x84, 0x85, 0x91, 0x92, 0x93, 0x94, 0x95, 0x96, 0x97, 0xA0);

    public static ByteCensus Of(Content content)
    {
        var census = new ByteCensus();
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

    public static ByteCensus Of(byte[] bytes)
    {
        var census = new ByteCensus();
        census.Add(bytes, isLast: true);
        return census;
    }

    /// <summary>Returns the start of a character that goes on in the next block.</summary>
    private ReadOnlySpan<byte> Add(ReadOnlySpan<byte> bytes, bool isLast)
    {
        for (byte previous = 0; bytes.IndexOfAnyExceptInRange((byte)0, (byte)127) is >= 0 and var at;)
        {
            var isInRun = at == 0 && previous > 0xA0 && bytes[0] > 0xA0 && previous != bytes[0];
            bytes = bytes[at..];
            previous = bytes[0];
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
                straysInRuns += isInRun ? 1 : 0;
                length = 1;
            }

            bytes = bytes[length..];
        }

        return [];
    }

    private long Count(params byte[] values) => values.Sum(value => strays[value]);
}

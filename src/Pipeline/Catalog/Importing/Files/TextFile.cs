using System.Text;

namespace GiftChat.Pipeline.Catalog.Importing.Files;

internal sealed record TextFile(Content Content, TextEncoding Encoding)
{
    /// <summary>The bytes after the byte-order mark.</summary>
    public GuardedStream Open()
    {
        var stream = Content.Open();
        stream.ReadExactly(new byte[Encoding.MarkLength]);
        return stream;
    }

    public StreamReader Decode(Stream bytes) => new(bytes, Encoding.Decoder, detectEncodingFromByteOrderMarks: false, bufferSize: 1 << 16);

    public Stream AsUtf8(Stream bytes) => ReferenceEquals(Encoding.Decoder, TextEncoding.Utf8)
        ? bytes
        : System.Text.Encoding.CreateTranscodingStream(bytes, Encoding.Decoder, new UTF8Encoding(false));

    /// <summary>Enough of the text to tell its format and find its header.</summary>
    public string Start()
    {
        using var reader = Decode(Open());
        var start = new char[1 << 17];
        return new string(start, 0, reader.ReadBlock(start));
    }
}

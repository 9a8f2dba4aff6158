using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;

namespace GiftChat.Web.Assets;

/// <summary>A static file, minified and compressed once, when it is first wanted.</summary>
internal sealed class Asset
{
    private readonly Lazy<byte[]> plain;
    private readonly Lazy<byte[]> brotli;
    private readonly Lazy<byte[]> gzip;

    public Asset(string name, string source, Func<string, string> minify)
    {
        Name = name;
        Fingerprint = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(source)))[..10];
        plain = new(() => Encoding.UTF8.GetBytes(minify(source)));
        brotli = new(() => Compress(packed => new BrotliStream(packed, CompressionLevel.SmallestSize)));
        gzip = new(() => Compress(packed => new GZipStream(packed, CompressionLevel.SmallestSize)));
    }

    public string Name { get; }

    public string Fingerprint { get; }

    public bool IsScript => Path.GetExtension(Name) == ".js";

    public string ContentType => Path.GetExtension(Name) switch
    {
        ".js" => "text/javascript; charset=utf-8",
        ".css" => "text/css; charset=utf-8",
        ".svg" => "image/svg+xml",
        _ => "text/plain; charset=utf-8",
    };

    public byte[] Bytes(string? encoding = null) => (encoding switch { "br" => brotli, "gzip" => gzip, _ => plain }).Value;

    private byte[] Compress(Func<Stream, Stream> compressor)
    {
        using var packed = new MemoryStream();
        using (var stream = compressor(packed))
        {
            stream.Write(plain.Value);
        }

        return packed.ToArray();
    }
}

using System.IO.Compression;

namespace GiftChat.Pipeline.Catalog.Importing.Files;

/// <summary>What a file holds once gzip or zip is taken off, and which reader that calls for. The file's name plays no part.</summary>
internal sealed class Content(ImportSource source)
{
    /// <summary>How far the latest pass has come, from 0 to 1.</summary>
    public double Progress { get; set; }

    public Table ReadTable(ImportOptions options, HeaderScore score)
    {
        var head = Head();
        if (head is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..])
        {
            return ExcelTable.Read(this, score);
        }

        var text = new TextFile(this, TextEncoding.Detect(() => ByteCensus.Of(this), head, options.Encoding));
        return text.Start().TrimStart() switch
        {
            "" => throw new ClearException("The file is empty."),
            ['<', ..] => XmlTable.Read(text),
            ['{', ..] or ['/', '/' or '*', ..] => JsonTable.Read(text, score),
            ['[', .. var rest] when rest.TrimStart() is "" or ['{' or '[' or ']' or '"', ..] => JsonTable.Read(text, score),
            ['`', '`', '`', 'j' or 'x', ..] => throw new ClearException("The file starts with a Markdown code fence. Delete its ``` lines."),
            _ => CsvTable.Read(text, score),
        };
    }

    public GuardedStream Open()
    {
        var file = source.Open();
        try
        {
            return new GuardedStream(file, Unpack(file), share => Progress = share);
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    private byte[] Head()
    {
        using var stream = Open();
        var head = new byte[1024];
        return head[..stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false)];
    }

    private static Stream Unpack(Stream file)
    {
        if (!file.CanSeek)
        {
            throw new ClearException("A pipe cannot be read twice. Save it as a file first.");
        }

        if (file.Length > ImportLimits.FileBytes)
        {
            throw new ClearException($"The file is over the size limit of {ImportLimits.Describe(ImportLimits.FileBytes)}.");
        }

        Span<byte> magic = stackalloc byte[4];
        file.ReadAtLeast(magic, magic.Length, throwOnEndOfStream: false);
        file.Position = 0;
        return magic switch
        {
            [0x1F, 0x8B, ..] => new GZipStream(file, CompressionMode.Decompress),
            [(byte)'P', (byte)'K', 3, 4] => Unzip(file),
            _ => file,
        };
    }

    /// <summary>A workbook is a zip archive too, and stays as it is.</summary>
    private static Stream Unzip(Stream file)
    {
        var entries = new ZipArchive(file).Entries.Where(entry => entry.Name is not ("" or ['.', ..])).ToList();
        if (entries.Exists(entry => entry.FullName.StartsWith("xl/", StringComparison.OrdinalIgnoreCase)))
        {
            file.Position = 0;
            return file;
        }

        return entries is [var only]
            ? only.Open()
            : throw new ClearException($"This archive holds {entries.Count} files. Unpack it and import those, or save the table as xlsx or CSV.");
    }
}

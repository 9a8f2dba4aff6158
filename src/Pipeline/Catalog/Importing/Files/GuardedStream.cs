namespace GiftChat.Pipeline.Catalog.Importing.Files;

/// <summary>A file's unpacked bytes, which stop at the limits. The reader calls <see cref="EndRow"/>, so that one endless cell stops too.</summary>
internal sealed class GuardedStream(Stream file, Stream unpacked, Action<double> onProgress) : Stream
{
    private readonly long fileLength = file.Length;
    private long read;
    private long rowStart;

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => read; set => throw new NotSupportedException(); }

    public void EndRow() => rowStart = read;

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override int Read(Span<byte> buffer)
    {
        var count = unpacked.Read(buffer);
        read += count;
        ImportLimits.CheckUnpacking(file.Position, read);
        onProgress((double)file.Position / fileLength);
        return read - rowStart <= ImportLimits.RowBytes
            ? count
            : throw new ClearException($"One row is over the size limit of {ImportLimits.Describe(ImportLimits.RowBytes)}. Is a quote left open?");
    }

    public override void Flush()
    {
    }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        unpacked.Dispose();
        file.Dispose();
        base.Dispose(disposing);
    }
}

using System.Text;

namespace GiftChat.Pipeline.Answering.Model.Calls;

/// <summary>An event stream after <see cref="Frames"/> has screened it, as bytes again for the client library.</summary>
internal sealed class ScreenedStream : Stream
{
    private readonly CancellationTokenSource closed = new();
    private readonly Stream source;
    private readonly IAsyncEnumerator<string> frames;
    private ReadOnlyMemory<byte> unread;

    public ScreenedStream(Stream source) => (this.source, frames) = (source, Frames.ScreenAsync(source, closed.Token).GetAsyncEnumerator());

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    public override async ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default)
    {
        using var hangUp = cancellationToken.Register(closed.Cancel);
        if (unread.IsEmpty && await frames.MoveNextAsync())
        {
            unread = Encoding.UTF8.GetBytes($"data: {frames.Current}\n\n");
        }

        var length = Math.Min(buffer.Length, unread.Length);
        unread[..length].CopyTo(buffer);
        unread = unread[length..];
        return length;
    }

    public override Task<int> ReadAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
        ReadAsync(buffer.AsMemory(offset, count), cancellationToken).AsTask();

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Flush()
    {
    }

    protected override void Dispose(bool disposing)
    {
        source.Dispose();
        closed.Dispose();
        base.Dispose(disposing);
    }
}

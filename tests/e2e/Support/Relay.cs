using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;

namespace GiftChat.EndToEndTests;

/// <summary>A loopback link between the browser and the app, which a test can cut or silence.</summary>
internal sealed class Relay : IDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, 0);
    private readonly ConcurrentQueue<TcpClient> open = [];

    public Relay(Uri app)
    {
        listener.Start();
        _ = AcceptAsync(app.Port);
    }

    public Uri Address => new($"http://{listener.LocalEndpoint}");

    /// <summary>Connections stay open, and what the app sends is lost.</summary>
    public bool IsSilent { get; set; }

    public void Cut()
    {
        while (open.TryDequeue(out var connection))
        {
            connection.Dispose();
        }
    }

    public void Dispose()
    {
        listener.Dispose();
        Cut();
    }

    private async Task AcceptAsync(int port)
    {
        while (true)
        {
            var (browser, app) = (await listener.AcceptTcpClientAsync(), new TcpClient());
            await app.ConnectAsync(IPAddress.Loopback, port);
            open.Enqueue(browser);
            open.Enqueue(app);
            _ = CopyAsync(browser, app, () => true);
            _ = CopyAsync(app, browser, () => !IsSilent);
        }
    }

    private static async Task CopyAsync(TcpClient from, TcpClient to, Func<bool> passes)
    {
        using (from)
        using (to)
        {
            var buffer = new byte[16_384];
            while (await from.GetStream().ReadAsync(buffer) is > 0 and var count)
            {
                await to.GetStream().WriteAsync(buffer.AsMemory(0, passes() ? count : 0));
            }
        }
    }
}

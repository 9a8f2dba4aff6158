using System.Net.Sockets;
using System.Threading.RateLimiting;

namespace GiftChat.Web.Monitoring;

/// <summary>So many a minute for each network address. An IPv6 network counts as one, since its owner has every address in it.</summary>
internal sealed class AddressQuota(int perMinute) : IDisposable
{
    private readonly PartitionedRateLimiter<HttpContext> limiter = PartitionedRateLimiter.Create<HttpContext, string>(http =>
        RateLimitPartition.GetFixedWindowLimiter(NetworkOf(http), _ => new() { PermitLimit = perMinute, Window = TimeSpan.FromMinutes(1) }));

    public bool HasSome(HttpContext http) => TrySpend(http, 0);

    public bool TrySpend(HttpContext http, int amount = 1)
    {
        using var lease = limiter.AttemptAcquire(http, amount);
        return lease.IsAcquired;
    }

    public void Dispose() => limiter.Dispose();

    private static string NetworkOf(HttpContext http) => http.Connection.RemoteIpAddress switch
    {
        { AddressFamily: AddressFamily.InterNetworkV6, IsIPv4MappedToIPv6: false } address => Convert.ToHexString(address.GetAddressBytes(), 0, 8),
        var address => $"{address?.MapToIPv4()}",
    };
}

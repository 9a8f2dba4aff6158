using System.Net;

namespace GiftChat.Web.Visitors;

internal static class ClientAddress
{
    /// <summary>What a client is counted as. An IPv6 subscriber has a whole /64 to pick addresses from, so that is one client.</summary>
    public static string Client(this HttpContext http) => http.Connection.RemoteIpAddress switch
    {
        null => "local",
        { IsIPv4MappedToIPv6: true } mapped => mapped.MapToIPv4().ToString(),
        var address when address.GetAddressBytes() is { Length: 16 } bytes => $"{new IPAddress([.. bytes[..8], .. new byte[8]])}/64",
        var address => address.ToString(),
    };
}

using System.Security.Cryptography;
using System.Text;
using GiftChat.Web.Monitoring;

namespace GiftChat.Web.Admin;

internal enum SignInVerdict { Accepted, Wrong, TooManyTries }

internal sealed partial class PasswordCheck(AdminSettings settings, ILogger<PasswordCheck> log) : IDisposable
{
    public const int WrongTriesPerMinute = 5;

    private readonly AddressQuota wrongTries = new(WrongTriesPerMinute);
    private readonly Lock gate = new();

    // Hashes are of one length, so comparing them does not tell the password's.
    public static byte[] Hash(string? password) => SHA256.HashData(Encoding.UTF8.GetBytes(password ?? ""));

    /// <summary>An address that has used up its tries learns nothing, even from the right password.</summary>
    public SignInVerdict Judge(HttpContext http, string? password)
    {
        var isRight = CryptographicOperations.FixedTimeEquals(Hash(password), Hash(settings.AdminPassword)) && settings.IsOn;
        lock (gate)
        {
            if (!wrongTries.HasSome(http))
            {
                return SignInVerdict.TooManyTries;
            }

            if (isRight)
            {
                LogSignedIn(http.Connection.RemoteIpAddress);
                return SignInVerdict.Accepted;
            }

            wrongTries.TrySpend(http);
            LogWrong(http.Connection.RemoteIpAddress);
            return SignInVerdict.Wrong;
        }
    }

    public void Dispose() => wrongTries.Dispose();

    [LoggerMessage(EventName = "admin_signed_in", Level = LogLevel.Information, Message = "Admin signed in from {Address}")]
    private partial void LogSignedIn(System.Net.IPAddress? address);

    [LoggerMessage(EventName = "admin_wrong_password", Level = LogLevel.Warning, Message = "Wrong admin password from {Address}")]
    private partial void LogWrong(System.Net.IPAddress? address);
}

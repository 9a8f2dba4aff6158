using System.Security.Cryptography;
using System.Text;
using System.Threading.RateLimiting;
using GiftChat.Web.Visitors;

namespace GiftChat.Web.Admin;

internal enum SignInVerdict { Accepted, Wrong, TooManyTries }

internal sealed partial class PasswordCheck(AdminSettings settings, ILogger<PasswordCheck> log) : IDisposable
{
    public const int WrongTriesPerMinute = 5;

    private readonly PartitionedRateLimiter<string> wrongTries = PartitionedRateLimiter.Create<string, string>(client =>
        RateLimitPartition.GetFixedWindowLimiter(client, _ => new() { PermitLimit = WrongTriesPerMinute, Window = TimeSpan.FromMinutes(1) }));

    // Hashes are of one length, so comparing them does not tell the password's.
    public static byte[] Hash(string? password) => SHA256.HashData(Encoding.UTF8.GetBytes(password ?? ""));

    /// <summary>An address that has used up its tries learns nothing, even from the right password.</summary>
    public SignInVerdict Judge(HttpContext http, string? password)
    {
        var client = http.Client();
        var isRight = CryptographicOperations.FixedTimeEquals(Hash(password), Hash(settings.AdminPassword)) && settings.IsOn;

        // Asking for no permit only asks whether any are left.
        using var lease = wrongTries.AttemptAcquire(client, isRight ? 0 : 1);
        if (!lease.IsAcquired)
        {
            return SignInVerdict.TooManyTries;
        }

        if (!isRight)
        {
            LogWrong(client);
            return SignInVerdict.Wrong;
        }

        LogSignedIn(client);
        return SignInVerdict.Accepted;
    }

    public void Dispose() => wrongTries.Dispose();

    [LoggerMessage(EventName = "admin_signed_in", Level = LogLevel.Information, Message = "Admin signed in from {Address}")]
    private partial void LogSignedIn(string address);

    [LoggerMessage(EventName = "admin_wrong_password", Level = LogLevel.Warning, Message = "Wrong admin password from {Address}")]
    private partial void LogWrong(string address);
}

using System.Security.Cryptography;
using System.Text;

namespace GiftChat.Pipeline.Conversations;

/// <summary>Ids are 24 hex digits: unguessable, and safe in a URL, an element id and a log.</summary>
internal static class Ids
{
    private const int Length = 24;

    public static string New() => RandomNumberGenerator.GetHexString(Length, lowercase: true);

    /// <summary>The same parts always give the same id, and the id does not give them away.</summary>
    public static string From(params string[] parts) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', parts))))[..Length];

    public static bool IsValid(string? id) => id is { Length: Length } && id.All(char.IsAsciiHexDigitLower);
}

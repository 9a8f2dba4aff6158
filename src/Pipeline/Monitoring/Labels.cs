using System.Text.Json;

namespace GiftChat.Pipeline.Monitoring;

internal static class Labels
{
    /// <summary>As the API spells it: <c>nothing-found</c>.</summary>
    public static string Label(this Enum value) => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());
}

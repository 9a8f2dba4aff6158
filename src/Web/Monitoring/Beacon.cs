using System.Globalization;
using GiftChat.Pipeline.Conversations;
using Microsoft.AspNetCore.WebUtilities;

namespace GiftChat.Web.Monitoring;

/// <summary>What a browser saw of a turn: an id and bounded numbers, with no room for words.</summary>
internal sealed record Beacon(string? Turn, double? FirstContentMs, double? TotalMs, double? Fps, int Errors, int NetworkErrors, int Timeouts)
{
    private const int LongestMs = 3_600_000;
    private const int MostErrors = 1000;

    /// <summary>Reads a form-encoded body. Null when any field is unknown, repeated or out of range.</summary>
    public static Beacon? Parse(string body)
    {
        var fields = QueryHelpers.ParseQuery(body);
        var isValid = fields.Values.All(values => values.Count == 1);

        string? Take(string name) => fields.Remove(name, out var value) ? value.ToString() : null;

        double? Number(string name, int most, NumberStyles style = NumberStyles.AllowDecimalPoint)
        {
            if (Take(name) is not { } text)
            {
                return null;
            }

            isValid &= double.TryParse(text, style, CultureInfo.InvariantCulture, out var number) && number >= 0 && number <= most;
            return number;
        }

        int Count(string name) => (int)(Number(name, MostErrors, NumberStyles.None) ?? 0);

        var beacon = new Beacon(
            Take("turn"), Number("firstContentMs", LongestMs), Number("totalMs", LongestMs), Number("fps", 60),
            Count("errors"), Count("networkErrors"), Count("timeouts"));
        return isValid && fields.Count == 0 && (beacon.Turn is null || Ids.IsValid(beacon.Turn)) ? beacon : null;
    }
}

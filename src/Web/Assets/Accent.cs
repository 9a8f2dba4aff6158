using System.Text.RegularExpressions;

namespace GiftChat.Web.Assets;

/// <summary>Keeps an owner's accent colour readable, by darkening or lightening it no more than it must.</summary>
internal static partial class Accent
{
    private const double ContrastForText = 4.6;

    // In each theme, the background of site.css that is nearest to the text.
    private static readonly double[] LightGround = Channels("#f3e9dc");
    private static readonly double[] DarkGround = Channels("#3a322c");

    public static (string Light, string Dark)? Shades(string colour) =>
        Hex().IsMatch(colour) ? (Readable(colour, LightGround, towards: 0), Readable(colour, DarkGround, towards: 255)) : null;

    private static string Readable(string colour, double[] ground, int towards)
    {
        var shade = Enumerable.Range(0, 51)
            .Select(step => Channels(colour).Select(channel => Math.Round(channel + ((towards - channel) * step / 50))).ToArray())
            .First(mixed => Contrast(Luminance(mixed), Luminance(ground)) >= ContrastForText);
        return $"#{Convert.ToHexStringLower([.. shade.Select(channel => (byte)channel)])}";
    }

    private static double[] Channels(string colour) => [.. Convert.FromHexString(colour[1..]).Select(channel => (double)channel)];

    private static double Contrast(double one, double other) => (Math.Max(one, other) + 0.05) / (Math.Min(one, other) + 0.05);

    private static double Luminance(double[] rgb) => (0.2126 * Linear(rgb[0] / 255)) + (0.7152 * Linear(rgb[1] / 255)) + (0.0722 * Linear(rgb[2] / 255));

    private static double Linear(double channel) => channel <= 0.04045 ? channel / 12.92 : Math.Pow((channel + 0.055) / 1.055, 2.4);

    [GeneratedRegex(@"^#[0-9a-fA-F]{6}\z")]
    private static partial Regex Hex();
}

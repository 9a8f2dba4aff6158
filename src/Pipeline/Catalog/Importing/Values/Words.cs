using System.Text;
using System.Text.Json;

namespace GiftChat.Pipeline.Catalog.Importing.Values;

/// <summary>The words of words.json, which shops use for flags and states. All but <see cref="Missing"/> are looked up by <see cref="Key"/>.</summary>
internal static class Words
{
    private static readonly Dictionary<string, string[]> Lists =
        JsonSerializer.Deserialize<Dictionary<string, string[]>>(EmbeddedFiles.ReadText("Catalog/Importing/Values/words.json"))!;

    public static readonly HashSet<string> Missing = [.. Lists["missing"]];
    public static readonly HashSet<string> Yes = Keys("yes");
    public static readonly HashSet<string> No = Keys("no");
    public static readonly HashSet<string> InStock = Keys("inStock");
    public static readonly HashSet<string> SoldOut = Keys("soldOut");
    public static readonly HashSet<string> Orderable = Keys("orderable");
    public static readonly HashSet<string> Unpublished = Keys("unpublished");
    public static readonly HashSet<string> Untracked = Keys("untracked");
    public static readonly HashSet<string> Totals = Keys("totals");
    public static readonly HashSet<string> NoCategory = Keys("noCategory");
    public static readonly HashSet<string> PerPiece = Keys("perPiece");
    public static readonly HashSet<string> ItemElements = Keys("itemElements");
    public static readonly HashSet<string> VariantLists = Keys("variantLists");
    public static readonly HashSet<string> WooTypes = Keys("wooTypes");
    public static readonly HashSet<string> WooVisibilities = Keys("wooVisibilities");
    public static readonly HashSet<string> HeaderFiller = Keys("headerFiller");
    public static readonly HashSet<string> Estonian = Keys("et");
    public static readonly HashSet<string> English = Keys("en");

    /// <summary>Letters and digits alone, without case or accents: "In_Stock?" and "in stock" are one key.</summary>
    public static string Key(string text)
    {
        var key = new StringBuilder(text.Length);
        foreach (var letter in Ascii.IsValid(text) ? text : CleanText.Normalize(text, NormalizationForm.FormKD))
        {
            if (char.IsLetterOrDigit(letter))
            {
                key.Append(char.ToLowerInvariant(letter));
            }
        }

        return key.ToString();
    }

    private static HashSet<string> Keys(string list) => [.. Lists[list].Select(Key)];
}

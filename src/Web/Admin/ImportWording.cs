using System.Globalization;
using System.Text.RegularExpressions;
using GiftChat.Pipeline.Catalog.Feeds;
using GiftChat.Pipeline.Catalog.Importing.Columns;
using GiftChat.Web.Admin.Dashboard;

namespace GiftChat.Web.Admin;

/// <summary>The importer's terms, for an owner who has a form in front of them and no command line.</summary>
internal static partial class ImportWording
{
    public static string WithoutFlags(string message, string advice) => SentenceWithFlag().Replace(message, advice);

    public static string Stamp(this TimeProvider time, DateTimeOffset at) =>
        TimeZoneInfo.ConvertTime(at, time.LocalTimeZone).ToString("d MMM yyyy 'at' HH:mm", CultureInfo.InvariantCulture);

    public static string Label(this Field field) => field switch
    {
        Field.Url => "Link",
        Field.Sku => "SKU",
        Field.Currency => "Currency column",
        _ => Wording.Words(field.Name().Replace('_', ' ')) switch
        {
            [.. var text, ' ', 'e', 't'] => $"{text} in Estonian",
            [.. var text, ' ', 'e', 'n'] => $"{text} in English",
            var text => text,
        },
    };

    public static string Label(this FeedOutcome outcome) => outcome switch
    {
        FeedOutcome.Imported => "Imported",
        FeedOutcome.Unchanged => "Unchanged",
        FeedOutcome.Shrunken => "Suspiciously small, so the old catalogue stays.",
        _ => "Failed, so the old catalogue stays.",
    };

    [GeneratedRegex(@"(?<=\. )[^.\n]* --(?:map|currency|decimal|encoding)\b[^.\n]*\.?")]
    private static partial Regex SentenceWithFlag();
}

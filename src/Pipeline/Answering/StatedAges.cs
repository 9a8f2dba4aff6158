using GiftChat.Pipeline.Languages;
using GiftChat.Pipeline.Search;

namespace GiftChat.Pipeline.Answering;

internal static class StatedAges
{
    /// <summary>"ages 6 and up".</summary>
    public static string Describe(this AgeRange ages, Phrases phrases) => phrases[
        ages switch
        {
            { Min: 0, Max: null } => "ages.babies-up",
            { Min: 0, Max: 0 } => "ages.babies",
            { Min: 0 } => "ages.up-to",
            { Max: null } => "ages.from",
            _ => ages.Min == ages.Max ? "ages.exactly" : "ages.between",
        },
        ("min", ages.Min),
        ("max", ages.Max ?? 0)];
}

using GiftChat.Pipeline.Languages;
using GiftChat.Pipeline.Search;

namespace GiftChat.Pipeline.Answering;

internal static class Starters
{
    /// <summary>First messages for an empty chat.</summary>
    public static ValueTask<IReadOnlyList<string>> For(SearchIndex index, Phrases phrases) =>
        new(Popularity.IsKnown(index) ? [phrases["suggest.popular"], phrases["suggest.surprise"]] : [phrases["suggest.surprise"]]);
}

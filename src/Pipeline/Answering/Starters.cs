using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using GiftChat.Pipeline.Answering.Suggesting;
using GiftChat.Pipeline.Languages;
using GiftChat.Pipeline.Search;

namespace GiftChat.Pipeline.Answering;

/// <summary>First messages for an empty chat, each of which finds products in this catalogue.</summary>
internal static class Starters
{
    private const int Count = 4;

    private static readonly ConditionalWeakTable<SearchIndex, ConcurrentDictionary<string, IReadOnlyList<string>>> Known = [];

    public static async ValueTask<IReadOnlyList<string>> For(SearchIndex index, Phrases phrases)
    {
        var byLanguage = Known.GetOrCreateValue(index);
        return byLanguage.TryGetValue(phrases.Language, out var known) ? known : byLanguage.GetOrAdd(phrases.Language, await ChooseAsync(index, phrases));
    }

    /// <summary>One example of each way to ask, topped up with the shop's own departments.</summary>
    private static async Task<IReadOnlyList<string>> ChooseAsync(SearchIndex index, Phrases phrases)
    {
        var (say, range) = (new Wording(phrases), ShopRange.Of(index));
        var rehearsal = new Rehearsal(index, phrases.Language, [], new HashSet<string>());
        IEnumerable<Offer>[] ways =
        [
            say.All("starter.adult").Select(message => new Offer(message, Promise.Matches)),
            say.All("starter.child").Select(message => new Offer(message, Promise.Matches)),
            say.All("starter.budget", ("max", phrases.Amount(range.BudgetFor(0.75), index.Catalog.Currency))).Select(message => new Offer(message)),
            Popularity.IsKnown(index) ? [new(say["suggest.popular"])] : [],
        ];

        List<string> starters = [];
        foreach (var way in ways)
        {
            starters.AddRange(await rehearsal.KeepAsync(way, 1, default));
        }

        var rest = range.Departments(phrases.Language).Select(name => new Offer(name, Promise.Matches)).Append(new(say["suggest.surprise"]));
        return [.. starters, .. await rehearsal.KeepAsync(rest, Count - starters.Count, default)];
    }
}

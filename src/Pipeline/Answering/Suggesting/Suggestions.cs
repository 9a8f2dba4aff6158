using GiftChat.Pipeline.Answering.Writing;

namespace GiftChat.Pipeline.Answering.Suggesting;

internal static class Suggestions
{
    private const int MostSuggestions = 4;
    private const int MostOptions = 5;

    /// <summary>Answers to the question being asked, and last a way to skip it.</summary>
    public static async ValueTask<IReadOnlyList<string>> OptionsAsync(Situation now, Rehearsal rehearsal, CancellationToken cancellation) =>
        [.. await rehearsal.KeepAsync(new Offers(now).Answers(), MostOptions, cancellation), now.Say["suggest.skip"]];

    public static async ValueTask<IReadOnlyList<string>> NextAsync(Situation now, Rehearsal rehearsal, CancellationToken cancellation)
    {
        var hasBegun = now.Reading.WantsCards || now.EarlierCards.Count > 0;
        var offers = hasBegun ? new Offers(now).Next() : (await Starters.For(now.Index, now.Phrases)).Select(starter => new Offer(starter));
        return await rehearsal.KeepAsync(offers, MostSuggestions, cancellation);
    }
}

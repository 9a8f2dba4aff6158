using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Search;
using GiftChat.Pipeline.Search.Picking;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.Pipeline.Answering.Suggesting;

/// <summary>A message that we might offer, and what sending it has to lead to.</summary>
internal sealed record Offer(string Message, Promise Promise = Promise.Cards);

internal enum Promise
{
    Cards,

    /// <summary>Cards whose listings name the topic of the message.</summary>
    Matches,

    /// <summary>Cards with nothing on them that is for adults only.</summary>
    NothingAdult,

    /// <summary>A reply about the cards shown.</summary>
    Reply,

    /// <summary>Cards, or the next question on the way to them.</summary>
    Progress,
}

/// <summary>Tries messages with the real reader and the real search, so that nothing we offer is a dead end.</summary>
/// <param name="history">The turns as the next one will find them.</param>
internal sealed class Rehearsal(SearchIndex index, string language, IReadOnlyList<Turn> history, IReadOnlySet<string> shown)
{
    // Bounds the work in a shop where little leads anywhere.
    private const int MostTries = 16;

    // So many candidates are sure to give cards, and ranking them is most of a turn's work.
    private const int Plenty = 500;

    /// <summary>The first <paramref name="count"/> offers that keep their promise, no two of which lead to the same cards.</summary>
    public async ValueTask<List<string>> KeepAsync(IEnumerable<Offer> offers, int count, CancellationToken cancellation)
    {
        List<string> kept = [];
        HashSet<string> outcomes = [];
        foreach (var offer in offers.DistinctBy(offer => offer.Message, StringComparer.OrdinalIgnoreCase).Take(MostTries))
        {
            if (kept.Count == count)
            {
                break;
            }

            if (await OutcomeAsync(offer, cancellation) is { } outcome && outcomes.Add(outcome))
            {
                kept.Add(offer.Message);
            }
        }

        return kept;
    }

    /// <summary>What tells this offer's result from another's, or null when it breaks its promise.</summary>
    private async ValueTask<string?> OutcomeAsync(Offer offer, CancellationToken cancellation)
    {
        var reading = MessageReader.Read(new Prompt(offer.Message, language), history, index.Vocabulary, index.Catalog.Currency);
        if (reading.Brief.Language != language)
        {
            return null;
        }

        if (!reading.WantsCards)
        {
            return (offer.Promise, reading) is (Promise.Reply, { About.Count: > 0 }) or (Promise.Progress, { AskFor: not null }) ? offer.Message : null;
        }

        var unlike = reading.WantsOtherCategory ? history.LastOrDefault(turn => turn.Answer.Cards is { Count: > 0 })?.Answer.Cards : null;
        var pool = await index.RetrieveAsync(reading.Brief, cancellation);
        var candidates = Filtering.Apply(index, pool, reading.Brief, shown, unlike?.Select(card => card.Id) ?? []);
        if (offer.Promise is Promise.Cards or Promise.Progress && candidates.Counts.FinalCandidates >= Plenty)
        {
            return offer.Message;
        }

        var finding = Finder.Pick(index, candidates, reading.Brief, Finder.CardsPerTurn);
        return offer.Promise switch
        {
            _ when finding.Picks.Count == 0 => null,
            Promise.Progress => offer.Message,
            Promise.Cards => IdsOf(finding),
            Promise.NothingAdult when finding.Picks.All(match => ChildSafety.AgesFor(match.Product, AgeRange.StatedIn(match.Product)).Min < ChildSafety.AdultAge) =>
                IdsOf(finding),
            Promise.Matches when finding.Picks.Count(match => match.Fit >= Fit.Good) >= Math.Min(2, index.Products.Count) => IdsOf(finding),
            _ => null,
        };
    }

    private static string IdsOf(Finding finding) => string.Join('\n', finding.Picks.Select(match => match.Product.Id).Order(StringComparer.Ordinal));
}

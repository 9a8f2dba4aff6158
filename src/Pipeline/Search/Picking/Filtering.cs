using System.Collections;
using GiftChat.Pipeline.Answering;
using GiftChat.Pipeline.Search.Listings;
using GiftChat.Pipeline.Search.Retrieval;
using GiftChat.Pipeline.Understanding;
using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Search.Picking;

/// <summary>What is left of a pool after the hard filters.</summary>
/// <param name="Passed">One bit for each of the pool's hits.</param>
/// <param name="Limit">What would most explain too few picks.</param>
/// <param name="Unlike">The cards that the shopper wants a change from.</param>
internal sealed record Candidates(Pool Pool, BitArray Passed, PoolCounts Counts, Shortfall Limit, Seen Shown, Seen Unlike);

/// <summary>The hard filters: stock, budget, age, labels for others, exclusions, and what was shown before.</summary>
internal sealed class Filtering
{
    // In the shop's currency: a thing that costs less than the first is no gift, unless it was asked for or the budget is under the second.
    private const double Trifle = 1, PocketMoney = 10;

    private readonly SearchIndex index;
    private readonly Exclusion[] exclusions;
    private readonly double minPrice, maxPrice;
    private readonly int? age;
    private readonly double leastWorth;
    private readonly bool isGrownUp, hasType;
    private readonly TopicKind?[] kinds;

    // For each combination of faults, how many products have just those.
    private readonly int[] rejected = new int[(int)Faults.Stock * 2];
    private int? nearestRow;
    private double nearestGap = double.MaxValue;

    private Filtering(SearchIndex index, Pool pool, Brief brief)
    {
        this.index = index;
        exclusions = [.. pool.Exclusions];
        (minPrice, maxPrice) = ((double?)brief.Budget?.Min ?? 0, (double?)brief.Budget?.Max ?? double.MaxValue);
        age = Audience.AgeOf(brief);
        leastWorth = maxPrice >= PocketMoney ? Trifle : 0;
        isGrownUp = age >= ChildSafety.AdultAge && !Audience.IsForNewborn(brief) && brief.SimilarTo is null
            && !pool.Matches.AskedFor.HasFlag(Marks.Childish);
        hasType = brief.ProductType is not null;
        kinds = [.. pool.Matches.Sources.Select(sought => sought.Kind).DefaultIfEmpty()];
    }

    [Flags]
    private enum Faults { None = 0, Budget = 1, Exclusions = 2, Age = 4, Stock = 8 }

    public static Candidates Apply(SearchIndex index, Pool pool, Brief brief, IEnumerable<string> shown, IEnumerable<string> unlike) =>
        new Filtering(index, pool, brief)
            .Run(pool, Audience.LabelledForOthers(brief, pool.Matches.AskedFor), new Seen(index, shown), new Seen(index, unlike));

    private Candidates Run(Pool pool, Marks forOthers, Seen shown, Seen unlike)
    {
        var (hits, allTraits) = (pool.Matches.Hits, index.Traits);
        var passed = new BitArray(hits.Length);
        var counted = new BitArray(allTraits.Length + 1);
        var (allowed, left, wasShown) = (0, 0, false);
        for (var at = 0; at < hits.Length; at++)
        {
            ref readonly var traits = ref allTraits[hits[at].Row];
            if (traits.Is(forOthers) || (traits.Price < leastWorth && !IsAskedFor(hits[at])))
            {
                continue;
            }

            var faults = FaultsOf(hits[at], traits);
            if (faults != Faults.None)
            {
                Reject(hits[at].Row, traits, faults, shown);
                continue;
            }

            allowed++;
            if (shown.HasTwin(traits) || unlike.HasKind(traits) || unlike.HasShelf(traits))
            {
                wasShown = true;
            }
            else
            {
                passed[at] = true;
                left += counted[traits.Twin] ? 0 : 1;
                counted[traits.Twin] = true;
            }
        }

        return new Candidates(pool, passed, new PoolCounts(hits.Length, allowed, left), Limit(wasShown), shown, unlike);
    }

    private Faults FaultsOf(in Hit hit, in Traits traits)
    {
        var faults = (traits.Price < minPrice || traits.Price > maxPrice ? Faults.Budget : Faults.None)
            | (age < traits.MinAge || age > traits.MaxAge || IsTooChildish(hit, traits) ? Faults.Age : Faults.None)
            | (traits.Is(Marks.SoldOut) ? Faults.Stock : Faults.None);
        foreach (var exclusion in exclusions)
        {
            faults |= exclusion.Named[hit.Row] || (hit.Fit != Fit.Strong && exclusion.Around[hit.Row]) ? Faults.Exclusions : Faults.None;
        }

        return faults;
    }

    // A grown-up may want a kite or a Star Wars figure, though not one for toddlers, and a climber wants no climbing frame.
    private bool IsTooChildish(in Hit hit, in Traits traits) => isGrownUp && traits.Is(Marks.Childish)
        && (traits.Is(Marks.ForBabies | Marks.ForSmallChildren) || !(IsAskedFor(hit) || kinds[hit.Source] == TopicKind.Name));

    private bool IsAskedFor(in Hit hit) => hasType || (hit.IsTheThing && kinds[hit.Source] == TopicKind.Goods);

    private void Reject(int row, in Traits traits, Faults faults, Seen shown)
    {
        rejected[(int)faults]++;

        // Few mind paying less, so any match below the budget is nearer than one above it.
        var gap = traits.Price < minPrice ? -traits.Price : traits.Price;
        if (faults == Faults.Budget && gap < nearestGap && !shown.HasTwin(traits))
        {
            (nearestRow, nearestGap) = (row, gap);
        }
    }

    // A constraint that alone stands in the way is the one worth relaxing; failing that, one that the shopper cannot relax is the truer cause.
    private Shortfall Limit(bool wasShown)
    {
        (Faults Fault, Constraint Cause)[] causes =
        [
            (Faults.Budget, Constraint.Budget), (Faults.Exclusions, Constraint.Exclusions),
            (Faults.Age, Constraint.Age), (Faults.Stock, Constraint.Stock),
        ];
        var alone = causes.Where(cause => rejected[(int)cause.Fault] > 0);
        var among = causes.Reverse().Where(cause => rejected.Where((_, faults) => ((Faults)faults).HasFlag(cause.Fault)).Any(count => count > 0));
        var cause = wasShown ? Constraint.AllShown : alone.Concat(among).Select(found => found.Cause).FirstOrDefault(Constraint.NothingMatches);
        return new Shortfall(cause, nearestRow is { } row ? index.Products[row].Price : null);
    }
}

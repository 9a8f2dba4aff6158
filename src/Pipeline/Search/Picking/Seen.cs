using System.Collections;
using GiftChat.Pipeline.Search.Listings;

namespace GiftChat.Pipeline.Search.Picking;

/// <summary>The groups that some products belong to, as sets that are quick to ask.</summary>
internal sealed class Seen
{
    private readonly BitArray twins, families, kinds, shelves, departments;

    public Seen(SearchIndex index, IEnumerable<string> productIds)
    {
        var traits = productIds.Select(index.RowOf).OfType<int>().Select(row => index.Traits[row]).ToList();
        BitArray SetOf(Func<Traits, int> group)
        {
            var set = new BitArray(traits.Count == 0 ? 0 : traits.Max(group) + 1);
            traits.ForEach(product => set[group(product)] = group(product) != 0);
            return set;
        }

        (twins, families, kinds) = (SetOf(product => product.Twin), SetOf(product => product.Family), SetOf(product => product.Kind));
        (shelves, departments) = (SetOf(product => product.Shelf), SetOf(product => product.Department));
    }

    public bool HasTwin(in Traits product) => Has(twins, product.Twin);

    public bool HasFamily(in Traits product) => Has(families, product.Family);

    public bool HasKind(in Traits product) => Has(kinds, product.Kind);

    public bool HasShelf(in Traits product) => Has(shelves, product.Shelf);

    public bool HasDepartment(in Traits product) => Has(departments, product.Department);

    private static bool Has(BitArray set, int group) => group < set.Length && set[group];
}

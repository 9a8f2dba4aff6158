using System.Globalization;
using CsvHelper;
using GiftChat.Pipeline;
using GiftChat.Pipeline.Catalog;
using GiftChat.Pipeline.Search;
using GiftChat.Pipeline.Understanding;
using GiftChat.Testing;

namespace GiftChat.Bench;

/// <summary>nDCG@10 with linear gain. All rated products make one catalogue, an unrated one counts 0, and queries with no good product are left out.</summary>
internal static class Relevance
{
    private const int Depth = 10;
    private const double Target = 0.55;

    public static async Task<int> RunAsync(string file)
    {
        var ratings = Read(file);
        var products = ratings.Select(rating => rating.Product).DistinctBy(product => product.Id).ToList();
        var queries = ratings.GroupBy(rating => rating.Query).Where(query => query.Any(rating => rating.Grade > 0))
            .ToDictionary(
                query => query.Key,
                query => query.DistinctBy(rating => rating.Product.Id).ToDictionary(rating => rating.Product.Id, rating => rating.Grade));
        if (queries.Count == 0)
        {
            throw new ClearException($"{file} has no rating above 0.");
        }

        await using var app = await TestApp.StartAsync(new() { ["Search:Embeddings"] = "true" }, "id,name,price\n1,Placeholder,1");
        await app.Service<CatalogStore>().ReplaceAsync(products, "EUR");
        var indexer = app.Service<SearchIndexer>();
        await indexer.CompleteAsync();
        var index = indexer.Progress.Problem is { } problem ? throw new ClearException(problem) : indexer.Current;

        async Task<double> ScoreAsync(Func<Brief, Task<IEnumerable<string>>> search) => (await Task.WhenAll(queries.Select(async query =>
            Ndcg(await search(new Brief("en") { Interests = [new Topic(query.Key, [query.Key])] }), query.Value)))).Average();

        using var plain = new PlainFts(products);
        var baseline = await ScoreAsync(brief => Task.FromResult<IEnumerable<string>>(plain.Search(brief.Interests[0].Label, Depth)));
        var search = await ScoreAsync(async brief =>
            (await index.RetrieveAsync(brief)).Matches.Hits.OrderByDescending(hit => hit.Score).Select(hit => products[hit.Row].Id));
        var cards = await ScoreAsync(async brief =>
            (await Finder.FindAsync(index, brief, new HashSet<string>(), Depth)).Picks.Select(pick => pick.Product.Id));

        Report.Heading($"nDCG@{Depth} over {queries.Count} queries and {products.Count:N0} products");
        Report.Figure("Plain FTS5 BM25", baseline, "");
        Report.Figure("Our search, in order of relevance", search, "", atLeast: Target);
        Report.Figure("Our cards, which drop same-name listings and spread over sorts", cards, "");
        return search >= Target ? 0 : 1;
    }

    private static double Ndcg(IEnumerable<string> ranking, Dictionary<string, double> grades) =>
        Gain(ranking.Select(id => grades.GetValueOrDefault(id))) / Gain(grades.Values.OrderDescending());

    private static double Gain(IEnumerable<double> grades) => grades.Take(Depth).Select((grade, place) => grade / Math.Log2(place + 2)).Sum();

    private static List<(string Query, Product Product, double Grade)> Read(string file)
    {
        using var csv = new CsvReader(new StreamReader(file), CultureInfo.InvariantCulture);
        return [.. csv.GetRecords(new { query = "", docid = "", name = "", description = "", final_rating = 0.0 })
            .Select(row => (row.query, new Product(row.docid, row.name, 10) { Description = row.description }, row.final_rating))];
    }
}

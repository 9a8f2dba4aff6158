using System.CommandLine;
using System.Text;
using GiftChat.Pipeline;
using GiftChat.Pipeline.Catalog;
using GiftChat.Pipeline.Catalog.Importing;
using GiftChat.Pipeline.Search;
using GiftChat.Pipeline.Storage;
using GiftChat.Web.Hosting;

namespace GiftChat.Web.Commands;

internal static class ImportCommand
{
    private static readonly Argument<string[]> Files = new("FILE")
    {
        Description = "A Shopify or WooCommerce export, a Google Merchant feed, or any table of products.",
        Arity = ArgumentArity.OneOrMore,
    };

    private static readonly Option<string> Currency =
        new("--currency") { Description = "The currency of the prices, or which of several to take.", HelpName = "EUR" };
    private static readonly Option<string[]> Map = new("--map") { Description = "Read a field from this column. Can be repeated.", HelpName = "FIELD=COLUMN" };
    private static readonly Option<string> DecimalMark =
        new("--decimal") { Description = "The decimal mark, for prices such as 1,234.", HelpName = "point|comma" };
    private static readonly Option<string> TextEncoding = new("--encoding") { Description = "The text's encoding, if it is misread.", HelpName = "NAME" };
    private static readonly Option<string> Address =
        new("--shop-address") { Description = "Build missing product links from this, now and later.", HelpName = "URL" };
    private static readonly Option<bool> Append = new("--append") { Description = "Add to the catalogue; a known id updates its product." };
    private static readonly Option<bool> DryRun = new("--dry-run") { Description = "Report what would be imported, and store nothing." };
    private static readonly Option<bool> Json = new("--json") { Description = "With --dry-run: print each product in stock as a line of JSON." };

    public static Command Create()
    {
        var command = new Command("import", "Replace the catalogue.") { Files, Currency, Map, DecimalMark, TextEncoding, Address, Append, DryRun, Json };
        command.SetAction(async (parsed, cancellation) =>
        {
            var sources = parsed.GetRequiredValue(Files).Select(SourceAt).ToList();
            var options = ImportOptions.Parse(parsed.GetValue(Currency), parsed.GetValue(Map), parsed.GetValue(DecimalMark), parsed.GetValue(TextEncoding)) with
            {
                Append = parsed.GetValue(Append),
                ShopAddress = parsed.GetValue(Address) is { } address ? ShopLinks.Check(address) : null,
            };
            if (parsed.GetValue(DryRun))
            {
                Rehearse(new CatalogReading(sources, options, TimeProvider.System.GetUtcNow()), parsed.GetValue(Json));
            }
            else if (parsed.GetValue(Json))
            {
                throw new ClearException("--json goes with --dry-run.");
            }
            else
            {
                using var host = BuildHost(parsed.GetRequiredValue(CommandLine.Data));
                await ImportAsync(host.Services, sources, options, cancellation);
            }
        });
        return command;
    }

    private static ImportSource SourceAt(string path) => path.StartsWith("--", StringComparison.Ordinal) && !File.Exists(path)
        ? throw new ClearException($"Unrecognized argument '{path}'. See giftchat import --help.")
        : ImportSource.At(path);

    private static void Rehearse(CatalogReading reading, bool asJson)
    {
        using (var output = new StreamWriter(Console.OpenStandardOutput(), new UTF8Encoding(false), 1 << 16) { NewLine = "\n" })
        using (var bar = ProgressBar.OnTerminal("Reading"))
        {
            foreach (var product in reading.Products(asJson && !Console.IsOutputRedirected ? null : bar.Show).Where(product => asJson && product.InStock))
            {
                var description = product.Description == "" ? null : product.Description;
                output.WriteLine(StoredJson.Write(
                    new CardFields(product.Id, product.Name, product.Price, reading.Currency, product.Category, description, product.ImageUrl, product.Url)));
            }
        }

        (asJson ? Console.Error : Console.Out).WriteLine(string.Join(Environment.NewLine, reading.Report().Append("This was a dry run: nothing was stored.")));
    }

    private static IHost BuildHost(string dataFolder)
    {
        var builder = Host.CreateApplicationBuilder(["--hostBuilder:reloadConfigOnChange=false"]);
        builder.AddCore(dataFolder);
        builder.Logging.ClearProviders();
        return builder.Build();
    }

    private static async Task ImportAsync(IServiceProvider services, List<ImportSource> sources, ImportOptions options, CancellationToken cancellation)
    {
        await services.GetRequiredService<Database>().MigrateAsync();
        var importer = services.GetRequiredService<CatalogImporter>();
        var reading = await importer.ReadAsync(sources, options);
        CatalogInfo catalog;
        using (var bar = ProgressBar.OnTerminal("Reading"))
        {
            catalog = await importer.ImportAsync(reading, bar.Show, cancellation: cancellation);
        }

        if (options.ShopAddress is not null)
        {
            await services.GetRequiredService<ShopStore>().ChangeAsync(shop => shop with { Address = options.ShopAddress });
        }

        Console.WriteLine(string.Join(Environment.NewLine, reading.Report()));
        Console.WriteLine($"The catalogue is live, with {FileReport.Products(catalog.ProductCount)}. Indexing it by meaning...");
        var indexer = services.GetRequiredService<SearchIndexer>();
        using (var bar = ProgressBar.OnTerminal("Indexing"))
        {
            await indexer.CompleteAsync(new Progress<IndexProgress>(done => bar.Show((double)done.Embedded / Math.Max(1, done.Products))), cancellation);
        }

        Console.WriteLine(indexer.Progress.Problem is { } problem ? $"Search goes by keywords alone: {problem}" : "Done.");
    }

    private sealed record CardFields(
        string Id, string Name, decimal Price, string Currency, string Category, string? Description, string? ImageUrl, string? Url);
}

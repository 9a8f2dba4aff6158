using System.Runtime.InteropServices;
using System.Text;
using Dapper;
using GiftChat.Pipeline.Catalog;
using GiftChat.Pipeline.Search.Listings;
using GiftChat.Pipeline.Search.Text;
using Microsoft.Data.Sqlite;

namespace GiftChat.Pipeline.Search.Keywords;

/// <summary>Fills an empty SQLite database with a catalogue's keyword index. A product's row id is its place in the catalogue.</summary>
internal sealed class KeywordWriter
{
    private readonly HashSet<string> estonianWords = [];
    private readonly CatalogText texts;

    // In the order of the table's columns.
    private readonly StringBuilder[] columns = [.. Columns.All.Select(_ => new StringBuilder())];

    private KeywordWriter(IReadOnlyList<Product> products) => texts = new CatalogText(products);

    public static void Write(SqliteConnection connection, IReadOnlyList<Product> products) => new KeywordWriter(products).WriteAll(connection, products);

    private void WriteAll(SqliteConnection connection, IReadOnlyList<Product> products)
    {
        connection.Execute(
            $"""
            PRAGMA journal_mode = OFF;
            CREATE VIRTUAL TABLE listings USING fts5(
              {string.Join(", ", Columns.All)}, content = '', columnsize = 0, tokenize = "ascii tokenchars '{EstonianWords.Marker}'");
            CREATE TABLE catalog (traits BLOB NOT NULL, estonian_words TEXT NOT NULL, is_estonian INTEGER NOT NULL)
            """);
        using var transaction = connection.BeginTransaction();
        using var insert = connection.CreateCommand();
        insert.CommandText = $"INSERT INTO listings (rowid, {string.Join(", ", Columns.All)}) VALUES (@row, @{string.Join(", @", Columns.All)})";
        var rowId = insert.Parameters.Add("@row", SqliteType.Integer);
        var cells = Array.ConvertAll(Columns.All, column => insert.Parameters.Add("@" + column, SqliteType.Text));

        var reader = new TraitReader(products);
        var traits = new Traits[products.Count];
        foreach (var (row, product) in products.Select(texts.Shelved).Index())
        {
            var heads = Heads.OfName(product.Name);
            traits[row] = reader.Read(product, heads);
            AddProduct(product, heads, traits[row].Is(Marks.Book));
            rowId.Value = row;
            foreach (var (cell, column) in cells.Zip(columns))
            {
                cell.Value = column.ToString();
                column.Clear();
            }

            insert.ExecuteNonQuery();
        }

        var words = string.Join(' ', estonianWords.Order(StringComparer.Ordinal));
        connection.Execute(
            "INSERT INTO listings (listings) VALUES ('optimize'); INSERT INTO catalog VALUES (@traits, @words, @isEstonian)",
            new { traits = MemoryMarshal.AsBytes(traits.AsSpan()).ToArray(), words, isEstonian = texts.IsEstonian });
        transaction.Commit();
    }

    private void AddProduct(Product product, List<string> heads, bool isBook)
    {
        var inEstonian = texts.IsEstonian || product.Name.AsSpan().ContainsAny('õ', 'Õ');
        AddTexts(product.Name, heads, product.Category, texts.Boilerplate.Strip(product.Description), isBook, inEstonian);
        Add(Columns.Brand, Words.Of(product.Brand), inEstonian);
        Add(Columns.Tags, Words.Of(product.Tags), inEstonian);
        foreach (var text in product.Translations)
        {
            AddTexts(text.Name ?? "", Heads.OfName(text.Name ?? ""), text.Category ?? "", text.Description ?? "", isBook, text.Language == "et");
        }

        if (texts.Translated(product) is { } english)
        {
            AddTexts(english.Name, Heads.OfName(english.Name), english.Category, english.Description, isBook, inEstonian: false);
        }
    }

    private void AddTexts(string name, List<string> heads, string category, string description, bool isBook, bool inEstonian)
    {
        var telling = Shelves.Telling(category);
        Add(Columns.Name, Words.Of(name), inEstonian);
        Add(Columns.Head, isBook ? [] : heads, inEstonian);
        Add(Columns.LastWord, isBook ? [] : Heads.LastWordOf(name), inEstonian);
        Add(Columns.Category, Words.Of(telling), inEstonian);
        Add(Columns.ShelfHead, Heads.OfCategory(category, nameTells: !isBook && heads.Exists(Heads.IsThing)), inEstonian);
        Add(Columns.Aisle, telling.Length < category.Length ? Words.Of(category) : [], inEstonian);
        Add(Columns.Description, Words.Of(description), inEstonian);
    }

    private void Add(string column, IEnumerable<string> words, bool inEstonian)
    {
        var text = columns[Array.IndexOf(Columns.All, column)];
        foreach (var word in words)
        {
            if (inEstonian)
            {
                estonianWords.Add(word);
                text.Append(EstonianWords.Marker);
            }

            text.Append(inEstonian ? word : Words.Stem(word)).Append(' ');
        }
    }
}

using GiftChat.Pipeline.Catalog.Importing.Files;
using GiftChat.Pipeline.Catalog.Importing.Values;

namespace GiftChat.Pipeline.Catalog.Importing.Columns;

/// <summary>Which column became what. A field may have several: a row takes the first that it fills.</summary>
internal sealed class ColumnMap
{
    private readonly Dictionary<Field, Column[]> byField = [];

    /// <param name="found">The columns found by their names.</param>
    public ColumnMap(Column[] columns, ColumnNames names, Dictionary<Field, Column[]> found, ImportOptions options)
    {
        All = columns;
        var chosen = options.Map.ToDictionary(pair => pair.Key, pair => pair.Value == "" ? [] : Named(pair.Value));
        if (chosen.GetValueOrDefault(Field.Price) is [_, ..])
        {
            // The owner's column is the price, unless they name a sale price too.
            chosen.TryAdd(Field.SalePrice, []);
        }

        foreach (var field in Fields.All)
        {
            // A chosen column loses its other meanings, but for those that tie variants together.
            var taken = field is Field.Handle or Field.Sku or Field.Parent or Field.Type ? [] : chosen.Values.SelectMany(column => column);
            byField[field] = chosen.GetValueOrDefault(field) ?? [.. found.GetValueOrDefault(field, []).Except(taken)];
        }

        foreach (var field in Fields.All.Where(field => !Has(field) && !chosen.ContainsKey(field)))
        {
            FindStandIn(field, names);
        }

        ChooseCurrency(options);
        if (!Has(Field.Name))
        {
            Missing(Field.Name, "the products' names");
        }
        else if (!Has(Field.Price) && !Has(Field.SalePrice))
        {
            Missing(Field.Price, "the price");
        }
    }

    public IReadOnlyList<Column> All { get; }

    /// <summary>Why the table cannot be read like this. It is not thrown, so that a preview can offer the columns to choose from.</summary>
    public string? Problem { get; private set; }

    public Column[] this[Field field] => byField[field];

    public bool Has(Field field) => byField[field].Length > 0;

    /// <summary>The field's filled cells, best column first.</summary>
    public IEnumerable<string> Cells(Row row, Field field) => Has(field) ? byField[field].Select(column => Cell(row, column)).Where(cell => cell != "") : [];

    public string Cell(Row row, Field field)
    {
        foreach (var column in byField[field])
        {
            if (Cell(row, column) is { Length: > 0 } cell)
            {
                return cell;
            }
        }

        return "";
    }

    public static string Cell(Row row, Column column) => row[column.Index].Trim() is var cell && cell.Length < 10 && Words.Missing.Contains(cell) ? "" : cell;

    private Column[] Named(string name)
    {
        var key = new Column(0, name).Key;
        if ((All.FirstOrDefault(column => column.Name == name) ?? All.FirstOrDefault(column => key != "" && column.Key == key)) is { } found)
        {
            return [found];
        }

        Problem ??= $"There is no column \"{name}\". {ListOfColumns()}";
        return [];
    }

    private void FindStandIn(Field field, ColumnNames names)
    {
        // A table with texts only in named languages has its main text in the first of them.
        if (Fields.Translated.Select(texts => field.In(texts.Language)).FirstOrDefault(other => other is not null && Has(other.Value)) is { } translated)
        {
            (byField[field], byField[translated]) = (byField[translated], []);
            return;
        }

        var alike = names.Resembling(field, All.Except(byField.Values.SelectMany(columns => columns)));
        if (field is Field.Name or Field.Price && alike.DistinctBy(column => column.BareKey).Count() > 1)
        {
            Problem ??= $"Several columns could be the {field.Name()}: {Quoted(alike)}. Choose one with --map {field.Name()}=COLUMN.";
        }

        byField[field] = alike;
    }

    /// <summary>Of prices given in several currencies, keeps one currency's columns.</summary>
    private void ChooseCurrency(ImportOptions options)
    {
        Column[] rivals = [.. byField[Field.Price].Where(column => column.BareKey == byField[Field.Price][0].BareKey)
            .DistinctBy(column => column.CurrencyMark)];
        var choice = rivals.Length == 1 ? rivals[0]
            : rivals.FirstOrDefault(column => column.CurrencyMark is { } mark && Currencies.Fits(mark, options.Currency ?? options.ShopCurrency))
                ?? rivals.FirstOrDefault(column => column.CurrencyMark is null);
        if (choice is null && rivals.Length > 1)
        {
            var example = Currencies.Usual(rivals[0].CurrencyMark!) ?? Currencies.Default;
            Problem ??= $"The prices come in several currencies: {Quoted(rivals)}. Choose one of them with --currency, such as --currency {example}.";
        }
        else if (choice is not null)
        {
            byField[Field.Price] = [.. byField[Field.Price].Where(Matches)];
            byField[Field.SalePrice] = [.. byField[Field.SalePrice].Where(Matches)];
        }

        bool Matches(Column column) => column.CurrencyMark is { } mark && choice.CurrencyMark is { } chosen
            ? Currencies.Usual(mark) == Currencies.Usual(chosen)
            : rivals.Length == 1 || column.CurrencyMark == choice.CurrencyMark;
    }

    private void Missing(Field field, string what) =>
        Problem ??= $"No column holds {what}. Choose one with --map {field.Name()}=COLUMN. {ListOfColumns()}";

    private string ListOfColumns() => $"The columns are {Quoted(All.Where(column => column.Name != "").Take(60))}.";

    private static string Quoted(IEnumerable<Column> columns) => string.Join(", ", columns.Select(column => FileReport.Quote(column.Name)));
}

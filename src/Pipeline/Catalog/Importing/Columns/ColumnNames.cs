using System.Text.Json;
using GiftChat.Pipeline.Catalog.Importing.Values;

namespace GiftChat.Pipeline.Catalog.Importing.Columns;

/// <summary>What one kind of export calls its columns: a JSON file in this folder, with each field's names in order of preference.</summary>
internal sealed class ColumnNames
{
    public static readonly ColumnNames AnyTable = new("table");
    public static readonly ColumnNames Shopify = new("shopify");
    public static readonly ColumnNames WooCommerce = new("woocommerce");

    private readonly Dictionary<Field, Rule> rules;

    private ColumnNames(string file) => rules = JsonSerializer
        .Deserialize<Dictionary<string, Dictionary<string, string>>>(EmbeddedFiles.ReadText($"Catalog/Importing/Columns/{file}.json"))!
        .ToDictionary(entry => Fields.Named(entry.Key)!.Value, entry => new Rule(entry.Value));

    /// <summary>The number of fields that these headers name, with the owner's own choices counted in. A name and a price together count most.</summary>
    public static int Score(IReadOnlyList<string> names, IEnumerable<string> mapped)
    {
        var columns = Column.From(names.Where(name => name.Length is > 0 and < 100));
        var known = Math.Max(AnyTable.Count(columns), WooCommerce.Count(columns));
        var chosen = mapped.Count(name => name != "" && columns.Any(column => column.Key == new Column(0, name).Key));

        // A row of products may hold a word such as "visible" by chance, but it gives itself away by its numbers.
        return Math.Max(0, known + chosen - columns.Count(column => column.Key != "" && column.Key.All(char.IsAsciiDigit)));
    }

    /// <summary>Each field's columns, best first. A header in a language goes to that language's field.</summary>
    public Dictionary<Field, Column[]> Match(Column[] columns)
    {
        var matches = new Dictionary<Field, Column[]>();
        foreach (var (field, rule) in rules)
        {
            var named = columns.Where(column => rule.Rank(column) is not null).OrderBy(rule.Rank).ThenBy(column => !column.IsGoogles);
            foreach (var group in named.GroupBy(column => column.Language is { } language ? field.In(language) ?? field : field))
            {
                matches[group.Key] = [.. group];
            }
        }

        return matches;
    }

    /// <summary>Columns that merely have one of the field's words in their name: the last resort.</summary>
    public Column[] Resembling(Field field, IEnumerable<Column> columns) => rules.TryGetValue(field, out var rule) ? [.. columns.Where(rule.Resembles)] : [];

    public Field? FieldOf(string name) => name != "" && Words.Key(name) is var key
        ? rules.Where(rule => rule.Value.Position(key) is not null).Select(rule => (Field?)rule.Key).FirstOrDefault()
        : null;

    private int Count(Column[] columns) => Match(columns) is var fields && fields.ContainsKey(Field.Name) && fields.ContainsKey(Field.Price)
        ? fields.Count + 10
        : fields.Count;

    private sealed class Rule(Dictionary<string, string> lists)
    {
        private readonly List<string> names = Keys(lists, "names");
        private readonly List<string> like = Keys(lists, "like");
        private readonly List<string> unlike = Keys(lists, "unlike");

        public int? Rank(Column column) => Position(column.Key) ?? Position(column.BareKey) ?? names.Count + Position(column.LooseKey);

        public int? Position(string key) => names.IndexOf(key) is >= 0 and var at ? at : null;

        public bool Resembles(Column column) => column.Terms.Any(term => like.Exists(word => term.EndsWith(word, StringComparison.Ordinal)))
            && !unlike.Exists(word => column.Key.Contains(word, StringComparison.Ordinal));

        private static List<string> Keys(Dictionary<string, string> lists, string list) =>
            [.. lists.GetValueOrDefault(list, "").Split(',', StringSplitOptions.RemoveEmptyEntries).Select(Words.Key)];
    }
}

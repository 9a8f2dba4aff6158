namespace GiftChat.Pipeline.Catalog.Importing.Files;

/// <summary>The row that names the columns. Titles, notes and blank rows may stand above it.</summary>
internal sealed record Header(Row Row, int Score)
{
    private const int RowsSearched = 30;

    /// <summary>What makes one candidate better than another: known names, and failing that, more names.</summary>
    public (int Score, int Names) Rank => (Score, Row.Cells.Count(cell => !string.IsNullOrWhiteSpace(cell)));

    public static Header? Find(IEnumerable<Row> rows, HeaderScore score) => rows
        .Take(RowsSearched).Select(row => new Header(row, row.Cells.Length > ImportLimits.Columns ? 0 : score(row.Cells))).MaxBy(header => header.Rank);

    public Table Over(string kind, IEnumerable<Row> rows) => Row.Cells.Length > ImportLimits.Columns
        ? throw new ClearException($"The table is over the limit of {ImportLimits.Columns} columns.")
        : new(kind, [.. Row.Cells.Select(name => name.Trim())], rows.Where(row => row.Number > Row.Number));
}

namespace GiftChat.Pipeline.Catalog.Importing.Files;

/// <summary>Any file, seen as named columns and rows of text.</summary>
/// <param name="Kind">How it was saved, for the report.</param>
/// <param name="Rows">Read afresh from the file on each enumeration.</param>
internal sealed record Table(string Kind, IReadOnlyList<string> Columns, IEnumerable<Row> Rows)
{
    /// <summary>Separates the values of a cell that was a list in the file.</summary>
    public const char ListSeparator = '\u001f';

    /// <summary>What <see cref="Row.Number"/> counts.</summary>
    public string RowWord { get; init; } = "row";

    /// <summary>Whether a product's nested variants became rows that share its number.</summary>
    public bool HasNestedVariants { get; init; }

    /// <summary>A typed number as a cell. A fourth decimal keeps 1.234 from looking like a thousand and more.</summary>
    public static string NumberCell(string number) => number is [.., '.', _, _, _] ? number + "0" : number;
}

/// <param name="Number">As a spreadsheet shows it.</param>
/// <param name="Damage">Why its cells cannot be trusted to sit under their headers.</param>
internal sealed record Row(int Number, string[] Cells, string? Damage = null)
{
    public string this[int column] => column < Cells.Length ? Cells[column] : "";

    public bool IsBlank => Array.TrueForAll(Cells, string.IsNullOrWhiteSpace);
}

/// <summary>How much a list of names looks like the header of a product table; zero when not at all.</summary>
internal delegate int HeaderScore(IReadOnlyList<string> names);

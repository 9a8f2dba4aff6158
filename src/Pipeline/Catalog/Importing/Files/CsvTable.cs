using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace GiftChat.Pipeline.Catalog.Importing.Files;

internal static class CsvTable
{
    private static readonly (string Separator, string Kind)[] Dialects =
        [(",", "CSV"), (";", "CSV with semicolons"), ("\t", "TSV"), ("|", "CSV with bars")];

    /// <summary>The separator is the one under which the header makes most sense.</summary>
    public static Table Read(TextFile file, HeaderScore score)
    {
        var start = file.Start();
        var (dialect, header) = Dialects
            .Select(dialect => (Dialect: dialect, Header: Header.Find(Parse(new StringReader(start), dialect.Separator, isWhole: false), score)))
            .MaxBy(candidate => candidate.Header?.Rank);
        return header is not null && start.Any(char.IsLetterOrDigit)
            ? header.Over($"{dialect.Kind}, {file.Encoding.Name}", Rows(file, dialect.Separator, header.Row))
            : throw new ClearException("The file is empty.");
    }

    private static IEnumerable<Row> Rows(TextFile file, string separator, Row header)
    {
        using var bytes = file.Open();
        var width = Array.FindLastIndex(header.Cells, name => name != "") + 1;
        foreach (var row in Parse(file.Decode(bytes), separator, isWhole: true))
        {
            bytes.EndRow();
            var spills = row.Cells.Length > header.Cells.Length && Array.FindLastIndex(row.Cells, cell => cell != "") >= width;
            yield return spills ? row with { Damage = "more cells than the header has (is a separator inside a value not quoted?)" } : row;
        }
    }

    private static IEnumerable<Row> Parse(TextReader text, string separator, bool isWhole)
    {
        var hasOpenQuote = false;
        using var parser = new CsvParser(text, new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = separator,
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,
            BufferSize = 1 << 16,
            // An inch mark inside a cell is harmless. A quote that opens a cell and is not closed swallows the rows after it.
            BadDataFound = bad => hasOpenQuote |= bad.Field.TrimStart() is ['"', .. var rest] && (!rest.Contains('"') || rest.AsSpan().ContainsAny('\r', '\n')),
        });
        for (var narrowest = int.MaxValue; parser.Read();)
        {
            var row = new Row(parser.Row, parser.Record!);
            if (hasOpenQuote && isWhole)
            {
                throw new ClearException($"In row {row.Number}, a quote opens a cell and is not closed. Is the file cut short?");
            }

            if (!row.IsBlank)
            {
                var isCutShort = row.Cells.Length < narrowest && row.Number > 2 && parser.RawRecord is not [.., '\r' or '\n'];
                narrowest = Math.Min(narrowest, row.Cells.Length);
                yield return isCutShort ? row with { Damage = "cut short by the end of the file" } : row;
            }
        }
    }
}

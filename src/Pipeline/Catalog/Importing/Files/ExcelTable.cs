using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace GiftChat.Pipeline.Catalog.Importing.Files;

internal static class ExcelTable
{
    // The reader asks for Windows-1252 whatever the workbook holds.
    static ExcelTable() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>Reads the sheet that looks most like products.</summary>
    public static Table Read(Content content, HeaderScore score)
    {
        var sheets = new List<(string Name, Header Header)>();
        using (var workbook = Open(content))
        {
            do
            {
                if (workbook.VisibleState is null or "visible" && Header.Find(Rows(workbook, content), score) is { } found)
                {
                    sheets.Add((workbook.Name, found));
                }
            }
            while (Guarded(workbook.NextResult));
        }

        var (name, header) = sheets.Count > 0 ? sheets.MaxBy(sheet => sheet.Header.Rank) : throw new ClearException("The workbook is empty.");
        var others = string.Join(", ", sheets.Where(sheet => sheet.Name != name).Select(sheet => $"\"{sheet.Name}\""));
        return header.Over($"Excel, sheet \"{name}\"" + (others == "" ? "" : $"; not read: {others}"), Sheet(content, name));
    }

    private static IEnumerable<Row> Sheet(Content content, string name)
    {
        using var workbook = Open(content);
        while (workbook.Name != name && workbook.NextResult())
        {
        }

        foreach (var row in Rows(workbook, content))
        {
            yield return row;
        }
    }

    private static IEnumerable<Row> Rows(IExcelDataReader sheet, Content content)
    {
        while (Guarded(sheet.Read))
        {
            content.Progress = (sheet.Depth + 1.0) / Math.Max(1, sheet.RowCount);
            var row = new Row(sheet.Depth + 1, [.. Enumerable.Range(0, Math.Min(sheet.FieldCount, ImportLimits.Columns)).Select(at => Text(sheet[at]))]);
            if (!row.IsBlank)
            {
                yield return row;
            }
        }
    }

    private static string Text(object? cell) => cell switch
    {
        double number => Table.NumberCell(number.ToString("0.##########", CultureInfo.InvariantCulture)),
        DateTime date => date.ToString(date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "s", CultureInfo.InvariantCulture),
        _ => Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "",
    };

    /// <summary>A workbook is read from its end, so it needs a copy that can seek: the original may be gzipped.</summary>
    private static IExcelDataReader Open(Content content)
    {
        var copy = new FileStream(Path.GetTempFileName(), FileMode.Open, FileAccess.ReadWrite, FileShare.None, 1 << 16, FileOptions.DeleteOnClose);
        try
        {
            using var bytes = content.Open();
            var buffer = new byte[1 << 16];
            for (int read; (read = bytes.Read(buffer)) > 0; bytes.EndRow())
            {
                copy.Write(buffer, 0, read);
            }

            CheckSize(copy);
            return Guarded(() => ExcelReaderFactory.CreateReader(copy));
        }
        catch
        {
            copy.Dispose();
            throw;
        }
    }

    /// <summary>The reader trusts what is inside a workbook, and fails in any way at all when that is wrong.</summary>
    private static T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not IOException)
        {
            throw new ClearException(
                error is InvalidPasswordException ? "The workbook has a password. Save it without one." : "The workbook is damaged. Save it again, or as CSV.",
                error);
        }
    }

    private static void CheckSize(Stream workbook)
    {
        workbook.Position = 0;
        if (workbook.ReadByte() == 'P')
        {
            using var zip = new ZipArchive(workbook, ZipArchiveMode.Read, leaveOpen: true);
            ImportLimits.CheckUnpacking(workbook.Length, zip.Entries.Sum(entry => Math.Min(entry.Length, ImportLimits.UnpackedBytes + 1)));
            if (zip.Entries.Any(entry => !entry.FullName.Contains("worksheets/", StringComparison.Ordinal) && entry.Length > ImportLimits.WorkbookTextBytes))
            {
                throw new ClearException($"The workbook's text is over the limit of {ImportLimits.Describe(ImportLimits.WorkbookTextBytes)}. Save it as CSV.");
            }
        }

        workbook.Position = 0;
    }
}

namespace GiftChat.Pipeline.Catalog.Importing;

/// <summary>Far above any real catalogue, and low enough that a wrong file cannot take the server down.</summary>
internal static class ImportLimits
{
    public const long Megabyte = 1024 * 1024;
    public const long FileBytes = 4096 * Megabyte;
    public const long UnpackedBytes = 8192 * Megabyte;
    public const long RowBytes = 16 * Megabyte;

    /// <summary>A workbook's distinct texts are held in memory while it is read.</summary>
    public const long WorkbookTextBytes = 1024 * Megabyte;

    public const int Rows = 10_000_000;
    public const int Products = 2_000_000;
    public const int Columns = 2000;
    public const int Nesting = 32;

    private const int Compression = 250;

    /// <summary>Catalogues shrink ten- or twentyfold, so an archive far denser than that is refused long before its end.</summary>
    public static void CheckUnpacking(long packed, long unpacked)
    {
        if (unpacked > UnpackedBytes || unpacked > Math.Max(8 * Megabyte, packed * Compression))
        {
            throw new ClearException($"Its unpacked size is over the limit of {Describe(UnpackedBytes)}, or of {Compression} times its packed size.");
        }
    }

    public static string Describe(long bytes) => bytes >= 1024 * Megabyte ? $"{bytes / 1024 / Megabyte} GB" : $"{bytes / Megabyte} MB";
}

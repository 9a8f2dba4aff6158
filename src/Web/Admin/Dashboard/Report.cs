namespace GiftChat.Web.Admin.Dashboard;

/// <summary>One table. The dashboard draws it and the export writes it, so the two cannot differ.</summary>
/// <param name="Key">Its name in an address and in a file name.</param>
/// <param name="Rows">A cell is a string, a number, a <see cref="Moment"/>, or null for "not known".</param>
internal sealed record Report(string Key, string Title, string Note, IReadOnlyList<string> Columns, IReadOnlyList<object?[]> Rows)
{
    public string WhenEmpty { get; init; } = "Nothing in this period.";
}

/// <summary>A time in the server's zone.</summary>
internal sealed record Moment(DateTimeOffset At, bool IsWholeDay = false);

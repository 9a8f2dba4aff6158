using System.Data.Common;
using Dapper;

namespace GiftChat.Pipeline.Storage;

/// <summary>Copies rows between two stores of either kind that have had the same migrations. It knows no table by name.</summary>
internal static class TableCopy
{
    /// <summary>In the order they were made, so a table comes after those it refers to.</summary>
    public static async Task<List<string>> TablesAsync(this SqliteDatabase database) =>
        [.. await database.ReadAsync(connection => connection.QueryAsync<string>(
            "SELECT name FROM sqlite_schema WHERE type = 'table' AND name <> 'migrations' AND name NOT LIKE 'sqlite%' ORDER BY rowid"))];

    /// <summary>Makes the tables of <paramref name="to"/> equal to those of <paramref name="from"/>, and returns the number of rows.</summary>
    public static async Task<long> ReplaceAsync(List<string> tables, DbConnection from, DbConnection to)
    {
        foreach (var table in Enumerable.Reverse(tables))
        {
            await to.ExecuteAsync($"DELETE FROM {Quoted(table)}", commandTimeout: 0);
        }

        var rows = 0L;
        foreach (var table in tables)
        {
            rows += await CopyAsync(Quoted(table), from, to);
        }

        return rows;
    }

    private static async Task<long> CopyAsync(string table, DbConnection from, DbConnection to)
    {
        await using var row = await from.ExecuteReaderAsync($"SELECT * FROM {table}", commandTimeout: 0);
        await using var insert = to.CreateCommand();
        var columns = Enumerable.Range(0, row.FieldCount).ToList();
        insert.CommandText = $"""
            INSERT INTO {table} ({string.Join(", ", columns.Select(column => Quoted(row.GetName(column))))})
            VALUES ({string.Join(", ", columns.Select(column => $"@p{column}"))})
            """;
        foreach (var column in columns)
        {
            var parameter = insert.CreateParameter();
            parameter.ParameterName = $"@p{column}";
            insert.Parameters.Add(parameter);
        }

        var rows = 0L;
        for (; await row.ReadAsync(); rows++)
        {
            columns.ForEach(column => insert.Parameters[column].Value = row.GetValue(column));
            await insert.ExecuteNonQueryAsync();
        }

        return rows;
    }

    private static string Quoted(string name) => $"\"{name.Replace("\"", "\"\"")}\"";
}

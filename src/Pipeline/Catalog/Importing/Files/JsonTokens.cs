using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace GiftChat.Pipeline.Catalog.Importing.Files;

/// <summary>Reads JSON or JSON Lines from a stream a token at a time, and knows where in the document it is.</summary>
internal sealed class JsonTokens(Stream utf8)
{
    private readonly Stack<(string Path, bool IsList)> open = new();
    private byte[] buffer = new byte[1 << 16];
    private int start;
    private int end;
    private bool isAtEnd;
    private JsonReaderState state = new(new() { AllowMultipleValues = true, AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip });

    public JsonTokenType Type { get; private set; }

    /// <summary>The token as text, when it is a value.</summary>
    public string? Value { get; private set; }

    /// <summary>The property names that lead here, each followed by a dot.</summary>
    public string Path { get; private set; } = "";

    public int Depth => open.Count;

    /// <summary>Whether the token opens an object that stands in a list, or at the top.</summary>
    public bool StartsListedObject { get; private set; }

    public bool Next()
    {
        if (!ReadToken())
        {
            return false;
        }

        var (parentPath, isInList) = open.Count > 0 ? open.Peek() : ("", true);
        StartsListedObject = Type == JsonTokenType.StartObject && isInList;
        switch (Type)
        {
            case JsonTokenType.PropertyName:
                (Path, Value) = ($"{parentPath}{Value}.", null);
                break;
            case JsonTokenType.StartObject or JsonTokenType.StartArray:
                open.Push((Path, Type == JsonTokenType.StartArray));
                break;
            case JsonTokenType.EndObject or JsonTokenType.EndArray:
                Path = open.Pop().Path;
                break;
        }

        return Depth <= ImportLimits.Nesting ? true : throw new ClearException($"The JSON is nested over the limit of {ImportLimits.Nesting} levels.");
    }

    private bool ReadToken()
    {
        if (Type == JsonTokenType.PropertyName)
        {
            ReplaceNotANumber();
        }

        while (true)
        {
            var reader = new Utf8JsonReader(buffer.AsSpan(start..end), isAtEnd, state);
            var found = reader.Read();
            (start, state) = (start + (int)reader.BytesConsumed, reader.CurrentState);
            if (found)
            {
                (Type, Value) = (reader.TokenType, Text(ref reader));
                return true;
            }

            if (isAtEnd)
            {
                return open.Count == 0 ? false : throw new ClearException("The JSON ends in the middle. Is the file cut short?");
            }

            Refill();
        }
    }

    private static string? Text(ref Utf8JsonReader reader)
    {
        try
        {
            return reader.TokenType switch
            {
                JsonTokenType.String or JsonTokenType.PropertyName => reader.GetString(),
                JsonTokenType.Number => Table.NumberCell(Encoding.ASCII.GetString(reader.ValueSpan)),
                JsonTokenType.True => "true",
                JsonTokenType.False => "false",
                JsonTokenType.Null => "",
                _ => null,
            };
        }
        catch (InvalidOperationException)
        {
            // A text that was cut in the middle of an emoji. The half is dropped when the cell is cleaned.
            return Regex.Unescape(Encoding.UTF8.GetString(reader.ValueSpan));
        }
    }

    /// <summary>Python writes a missing number as NaN, which is not JSON. A dash in quotes is as long, and means missing too.</summary>
    private void ReplaceNotANumber()
    {
        if (end - start < 16 && !isAtEnd)
        {
            Refill();
        }

        if (buffer.AsSpan(start..end).TrimStart((byte)' ') is var value && value.StartsWith("NaN"u8))
        {
            "\"-\""u8.CopyTo(value);
        }
    }

    private void Refill()
    {
        var kept = end - start;
        var next = kept == buffer.Length ? new byte[kept * 2] : buffer;
        buffer.AsSpan(start..end).CopyTo(next);
        var read = utf8.ReadAtLeast(next.AsSpan(kept), next.Length - kept, throwOnEndOfStream: false);
        (buffer, start, end, isAtEnd) = (next, 0, kept + read, read == 0);
    }
}

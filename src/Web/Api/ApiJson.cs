using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Unicode;
using GiftChat.Pipeline.Conversations;

namespace GiftChat.Web.Api;

internal static class ApiJson
{
    public static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower) },
    };

    public static string Write(object value) => JsonSerializer.Serialize(value, Options);

    /// <summary>Insisting on JSON is what keeps another site's form from posting here.</summary>
    public static async Task<T> ReadAsync<T>(HttpRequest request)
    {
        if (!request.HasJsonContentType())
        {
            throw new RefusedException(Refusal.Invalid, new FormatException("Send the body as application/json."));
        }

        try
        {
            return await JsonSerializer.DeserializeAsync<T>(request.Body, Options) ?? throw new JsonException();
        }
        catch (JsonException error)
        {
            throw new RefusedException(Refusal.Invalid, new FormatException($"The JSON is wrong at {error.Path ?? "$"}."));
        }
    }
}

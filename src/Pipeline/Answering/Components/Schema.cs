using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Microsoft.Extensions.AI;

namespace GiftChat.Pipeline.Answering.Components;

/// <summary>A record as a model sees it: the parameters of its constructor, and nothing that we fill in ourselves.</summary>
internal sealed class Schema(Type type)
{
    private static readonly JsonSerializerOptions Described = new(JsonSerializerDefaults.Web)
    {
        NumberHandling = JsonNumberHandling.Strict,
        RespectRequiredConstructorParameters = true,
        TypeInfoResolver = new DefaultJsonTypeInfoResolver { Modifiers = { KeepParametersOnly } },
    };

    private static readonly JsonSerializerOptions Forgiving = new(Described)
    {
        NumberHandling = JsonNumberHandling.AllowReadingFromString,
        RespectRequiredConstructorParameters = false,
        AllowTrailingCommas = true,
        Converters = { new AnyText() },
    };

    public JsonElement Json { get; } = AIJsonUtilities.CreateJsonSchema(type, serializerOptions: Described);

    /// <summary>The record, or null when a field is missing or of the wrong type.</summary>
    public object? Read(string json, FieldErrors errors)
    {
        try
        {
            var value = JsonSerializer.Deserialize(json, type, Forgiving) ?? throw new JsonException();
            var missing = Forgiving.GetTypeInfo(type).Properties.Where(field => !field.AssociatedParameter!.HasDefaultValue && field.Get!(value) is null).ToList();
            missing.ForEach(field => errors.Add<object>(field.Name, "is required"));
            return missing.Count == 0 ? value : null;
        }
        catch (JsonException error)
        {
            var field = Forgiving.GetTypeInfo(type).Properties.FirstOrDefault(known => error.Path?.StartsWith($"$.{known.Name}", StringComparison.Ordinal) == true);
            return field is null ? errors.Add<object>("$", "must be one JSON object") : errors.Add<object>(field.Name, "has the wrong type for the schema");
        }
    }

    private static void KeepParametersOnly(JsonTypeInfo record)
    {
        foreach (var filledByUs in record.Properties.Where(field => field.AssociatedParameter is null).ToList())
        {
            record.Properties.Remove(filledByUs);
        }
    }

    /// <summary>Models write numeric ids as numbers. Any other stray value reads as empty, so that it spoils one item and not its list.</summary>
    private sealed class AnyText : JsonConverter<string>
    {
        public override string Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            JsonElement.ParseValue(ref reader) is { ValueKind: JsonValueKind.String or JsonValueKind.Number } value ? value.ToString() : "";

        public override void Write(Utf8JsonWriter writer, string value, JsonSerializerOptions options) => writer.WriteStringValue(value);
    }
}

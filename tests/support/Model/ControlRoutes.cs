using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;

namespace GiftChat.Testing;

/// <summary>Lets a test suite in any language drive the scripted model over HTTP.</summary>
internal static class ControlRoutes
{
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
        RespectNullableAnnotations = true,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase) },
    };

    public static void MapControl(this WebApplication app, ScriptedModel model)
    {
        app.MapGet("/control", () => Scripts.ByName.Keys);
        app.MapPost("/control", (HttpRequest request) => EnqueueAsync(request, model));
        app.MapDelete("/control", model.Reset);
        app.MapPost("/control/release", (string? when) => model.Release(when ?? ""));
        app.MapGet("/control/requests", () => Results.Json(
            model.Requests.Select(request => new { request.Job, request.Message, request.IsHeld, request.WasCancelled, request.Body }), Json));
    }

    private static async Task<IResult> EnqueueAsync(HttpRequest request, ScriptedModel model)
    {
        try
        {
            var order = await JsonSerializer.DeserializeAsync<Order>(request.Body, Json);
            if (order is null || (order.Script ?? Scripts.ByName.GetValueOrDefault(order.Play)) is not { } script)
            {
                return Results.BadRequest(new { error = $"Give a \"script\", or \"play\" one of: {string.Join(", ", Scripts.ByName.Keys)}." });
            }

            model.Enqueue(script, order.Job, order.Times, order.When);
            return Results.NoContent();
        }
        catch (JsonException error)
        {
            return Results.BadRequest(new { error = error.Message });
        }
    }

    private sealed record Order(string Play = "", Script? Script = null, ModelJob Job = ModelJob.Write, int Times = int.MaxValue, string When = "");
}

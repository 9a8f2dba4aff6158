using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Languages;
using GiftChat.Pipeline.Turns;

namespace GiftChat.Web.Visitors;

/// <summary>How a refusal is told over HTTP, by the pages and the API alike.</summary>
internal static class Refusals
{
    public static string Explain(this RefusedException refused, Phrases phrases) => phrases[$"refusal.{refused.Reason}", ("amount", refused.Amount)];

    public static void Refuse(this HttpResponse response, RefusedException refused)
    {
        var http = response.HttpContext;
        http.RequestServices.GetRequiredService<TurnMonitor>().Refused(refused.Reason, http.Features.Get<TurnRequest>());
        response.StatusCode = refused.Reason switch
        {
            Refusal.NotFound => StatusCodes.Status404NotFound,
            Refusal.Busy => StatusCodes.Status409Conflict,
            Refusal.TooLong or Refusal.TooLarge => StatusCodes.Status413PayloadTooLarge,
            Refusal.RateLimited or Refusal.Overloaded => StatusCodes.Status429TooManyRequests,
            Refusal.Storage => StatusCodes.Status503ServiceUnavailable,
            _ => StatusCodes.Status400BadRequest,
        };
        if (response.StatusCode == StatusCodes.Status429TooManyRequests)
        {
            response.Headers.RetryAfter = $"{refused.Amount}";
        }
    }
}

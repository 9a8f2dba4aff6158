using System.Globalization;
using System.Text.RegularExpressions;

namespace GiftChat.Pipeline.Answering.Model.Calls;

/// <summary>Names a service's error. Providers agree on neither the shape nor the codes, so the body is searched, not parsed.</summary>
internal static partial class ProviderErrors
{
    /// <summary>The status of an error that arrives as a frame, after the stream has begun.</summary>
    public const int InStream = 200;

    public static ModelException From(int status, string body, TimeSpan? retryAfter = null)
    {
        (ModelFault Fault, Extra? Refused) found = status switch
        {
            401 or 403 => (ModelFault.Unauthorized, null),
            402 => (ModelFault.NoCredit, null),
            429 => (body.Contains("insufficient_quota", StringComparison.Ordinal) ? ModelFault.NoCredit : ModelFault.RateLimited, null),
            404 or (>= 300 and < 400) => (ModelFault.NotFound, null),
            _ when Filtered().IsMatch(body) => (ModelFault.ContentFilter, null),
            _ when status == 413 || Overflow().IsMatch(body) => (ModelFault.ContextOverflow, Extra.History),
            _ when NoTools().IsMatch(body) => (ModelFault.Rejected, Extra.Tools),
            InStream or 408 or >= 498 => (ModelFault.ServerError, null),
            _ => (ModelFault.Rejected, NoSchema().IsMatch(body) ? Extra.Schema : null),
        };
        return new ModelException(found.Fault, $"HTTP {status}") { Refused = found.Refused, RetryAfter = retryAfter };
    }

    /// <summary>The wait that a response asks for: seconds or a date, or Azure's milliseconds.</summary>
    public static TimeSpan? RetryAfter(HttpResponseMessage response, DateTimeOffset now)
    {
        if (response.Headers.TryGetValues("retry-after-ms", out var values) && uint.TryParse(values.First(), CultureInfo.InvariantCulture, out var ms))
        {
            return TimeSpan.FromMilliseconds(ms);
        }

        var wait = response.Headers.RetryAfter?.Delta ?? response.Headers.RetryAfter?.Date - now;
        return wait > TimeSpan.Zero ? wait : null;
    }

    [GeneratedRegex("content_filter|content_policy_violation")]
    private static partial Regex Filtered();

    [GeneratedRegex("context[ _](length|size|window)|reduce the length|maximum model length", RegexOptions.IgnoreCase)]
    private static partial Regex Overflow();

    [GeneratedRegex("not support tools|tool choice requires|tool_use_failed|tool.{0,20} not supported", RegexOptions.IgnoreCase)]
    private static partial Regex NoTools();

    [GeneratedRegex("json_schema|json_validate_failed|response.format", RegexOptions.IgnoreCase)]
    private static partial Regex NoSchema();
}

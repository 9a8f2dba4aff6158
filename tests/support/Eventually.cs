using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace GiftChat.Testing;

internal static class Eventually
{
    /// <summary>Waits for a condition. The deadline is generous: it ends a hang, and measures nothing.</summary>
    public static async Task TrueAsync(Func<Task<bool>> condition, TimeSpan? deadline = null, [CallerArgumentExpression(nameof(condition))] string what = "")
    {
        for (var waited = Stopwatch.StartNew(); !await condition(); await Task.Delay(20))
        {
            if (waited.Elapsed > (deadline ?? TimeSpan.FromSeconds(60)))
            {
                throw new TimeoutException($"Never came true: {what}");
            }
        }
    }

    public static Task TrueAsync(Func<bool> condition, [CallerArgumentExpression(nameof(condition))] string what = "") =>
        TrueAsync(() => Task.FromResult(condition()), what: what);
}

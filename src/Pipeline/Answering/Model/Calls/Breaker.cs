using Polly;
using Polly.CircuitBreaker;

namespace GiftChat.Pipeline.Answering.Model.Calls;

/// <summary>
/// Rests a failing model. An ordinary circuit breaker would try it again on the next shopper, who might wait out a whole
/// time-out; this one probes in the background, and closes when a probe succeeds.
/// </summary>
internal sealed class Breaker : IDisposable
{
    private readonly CircuitBreakerManualControl control = new();
    private readonly CircuitBreakerStateProvider state = new();
    private readonly CancellationTokenSource disposed = new();
    private readonly ResiliencePipeline pipeline;

    /// <param name="isWell">The probe.</param>
    public Breaker(ModelSettings settings, TimeProvider time, Func<CancellationToken, Task<bool>> isWell)
    {
        var shutdown = disposed.Token;
        pipeline = settings.BreakAfter == 0 ? ResiliencePipeline.Empty : new ResiliencePipelineBuilder { TimeProvider = time }.AddCircuitBreaker(new()
        {
            ShouldHandle = call => new(call.Outcome.Exception is ModelException { Fault.IsOutage: true }),
            MinimumThroughput = settings.BreakAfter,
            FailureRatio = 0.5,
            SamplingDuration = TimeSpan.FromMinutes(2),
            BreakDuration = TimeSpan.FromDays(1),
            ManualControl = control,
            StateProvider = state,
            OnOpened = opened =>
            {
                _ = RestAsync();
                return default;
            },
        }).Build();

        async Task RestAsync()
        {
            do
            {
                await Task.Delay(settings.BreakFor, time, shutdown);
            }
            while (state.CircuitState != CircuitState.Closed && !await isWell(shutdown));

            await control.CloseAsync(shutdown);
        }
    }

    public async Task<T> RunAsync<T>(Func<Task<T>> call)
    {
        try
        {
            return await pipeline.ExecuteAsync(async _ => await call());
        }
        catch (BrokenCircuitException)
        {
            throw new ModelException(ModelFault.Resting);
        }
    }

    public void Dispose()
    {
        disposed.Cancel();
        disposed.Dispose();
    }
}

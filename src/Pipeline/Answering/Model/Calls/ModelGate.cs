using Microsoft.Extensions.Logging;
using Polly;

namespace GiftChat.Pipeline.Answering.Model.Calls;

/// <summary>Decides whether the model is called at all, and whether again: the daily cap, the breakers, the deadline and the back-off.</summary>
internal sealed class ModelGate : IDisposable
{
    private const int MostRetries = 2;

    /// <summary>With a built-in answer at hand, a longer <c>Retry-After</c> is not worth the shopper's wait.</summary>
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan LongestPause = TimeSpan.FromMinutes(10);
    private static readonly TimeSpan WriterProbeTimeout = TimeSpan.FromSeconds(30);

    private readonly ModelService service;
    private readonly ModelSettings settings;
    private readonly TokenLedger ledger;
    private readonly TimeProvider time;
    private readonly ILogger log;

    // Two, because a model that is too slow to hold up the cards may still be a good writer.
    private readonly Breaker quickBreaker;
    private readonly Breaker writerBreaker;
    private long pausedUntilTicks;

    public ModelGate(ModelService service, ModelSettings settings, TokenLedger ledger, TimeProvider time, ILogger<ModelGate> log)
    {
        (this.service, this.settings, this.ledger, this.time, this.log) = (service, settings, ledger, time, log);
        quickBreaker = new(settings, time, shutdown => IsWellAsync(settings.QuickTimeout, shutdown));
        writerBreaker = new(settings, time, shutdown => IsWellAsync(WriterProbeTimeout, shutdown));
    }

    /// <param name="attempt">One request. It is run again when that may help.</param>
    public async Task<T> RunAsync<T>(ModelCall call, Func<Deadline, Task<T>> attempt, CancellationToken cancellation)
    {
        if (time.GetUtcNow().UtcTicks < Volatile.Read(ref pausedUntilTicks))
        {
            throw new ModelException(ModelFault.RateLimited);
        }

        return await ledger.IsSpentAsync()
            ? throw new ModelException(ModelFault.DailyCap)
            : await (call.Format is null ? writerBreaker : quickBreaker).RunAsync(() => WithinDeadlineAsync(call, attempt, cancellation));
    }

    public void Dispose()
    {
        quickBreaker.Dispose();
        writerBreaker.Dispose();
    }

    private async Task<T> WithinDeadlineAsync<T>(ModelCall call, Func<Deadline, Task<T>> attempt, CancellationToken cancellation)
    {
        using var deadline = new Deadline(call.Caller.Patience, time, cancellation);
        call.Caller.Count(use => use);
        try
        {
            return await BackOff(call, deadline).ExecuteAsync(async _ => await AdaptingAsync(call, () => attempt(deadline)), deadline.Token);
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            var fault = deadline.HasBegun ? ModelFault.Stalled : ModelFault.Timeout;
            log.RequestFailed(call.Caller.TurnId, call.Job, fault.Type, "deadline");
            throw new ModelException(fault);
        }
        catch (ModelException error) when (error is { RetryAfter: { } wait } && wait > LongestWait && settings.BreakAfter > 0)
        {
            Volatile.Write(ref pausedUntilTicks, (time.GetUtcNow() + (wait < LongestPause ? wait : LongestPause)).UtcTicks);
            throw;
        }
    }

    private ResiliencePipeline BackOff(ModelCall call, Deadline deadline) => new ResiliencePipelineBuilder { TimeProvider = time }.AddRetry(new()
    {
        ShouldHandle = tried => new(tried.Outcome.Exception is ModelException { Fault.IsTransient: true } error && !call.IsCommitted
            && (error.RetryAfter ?? settings.RetryDelay) is var wait && wait <= LongestWait && deadline.LeavesTimeToWait(wait)),
        MaxRetryAttempts = MostRetries,
        Delay = settings.RetryDelay,
        BackoffType = DelayBackoffType.Exponential,
        UseJitter = true,

        // Jitter here too, or everyone who was told to wait comes back in the same instant.
        DelayGenerator = tried => new((tried.Outcome.Exception as ModelException)?.RetryAfter + (settings.RetryDelay * Random.Shared.NextDouble())),
        OnRetry = _ =>
        {
            call.Caller.Count(use => use with { Retries = use.Retries + 1 });
            return default;
        },
    }).Build();

    /// <summary>Asks again at once, without whatever the service turned down.</summary>
    private async Task<T> AdaptingAsync<T>(ModelCall call, Func<Task<T>> attempt)
    {
        while (true)
        {
            try
            {
                return await attempt();
            }
            catch (ModelException error)
            {
                log.RequestFailed(call.Caller.TurnId, call.Job, error.Fault.Type, error.Message);
                if (call.IsCommitted || !call.DoWithout(error.Refused))
                {
                    throw;
                }
            }
        }
    }

    private async Task<bool> IsWellAsync(TimeSpan timeout, CancellationToken shutdown)
    {
        var call = new ModelCall("Reply with the word OK.", new() { ["task"] = "probe" }, new(null, new(timeout), _ => { }));
        try
        {
            await WithinDeadlineAsync(call, deadline => service.AskAsync(call, deadline), shutdown);
            log.Recovered();
            return true;
        }
        catch (ModelException error)
        {
            return !error.Fault.IsOutage;
        }
    }
}

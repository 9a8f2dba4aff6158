using System.IO.Compression;
using Microsoft.AspNetCore.ResponseCompression;
using Microsoft.Extensions.Options;

namespace GiftChat.Web.Rendering;

/// <summary>
/// Pages and their streams are gzipped, flush by flush. That is safe over HTTPS here: the form token is masked anew in every
/// response, and another site cannot get its own text into a page that holds a secret.
/// </summary>
internal sealed class Compression(IServiceProvider services, IOptions<ResponseCompressionOptions> options) : ResponseCompressionProvider(services, options)
{
    // A compressor holds about 300 kB for as long as its stream is open.
    private const int MostStreams = 100;

    private int streams;

    public static void AddTo(IServiceCollection services) => services
        .AddSingleton<IResponseCompressionProvider, Compression>()
        .Configure<GzipCompressionProviderOptions>(gzip => gzip.Level = CompressionLevel.Optimal)
        .AddResponseCompression(compression =>
        {
            compression.EnableForHttps = true;
            compression.MimeTypes = ["text/html", "text/event-stream"];
            compression.Providers.Add<GzipCompressionProvider>();
        });

    public override bool ShouldCompressResponse(HttpContext context)
    {
        if (context.Response.ContentType?.StartsWith("text/event-stream", StringComparison.Ordinal) != true)
        {
            return base.ShouldCompressResponse(context);
        }

        // The API's streams stay plain: many HTTP clients hold compressed data back.
        if (!HttpMethods.IsGet(context.Request.Method))
        {
            return false;
        }

        context.Response.OnCompleted(() => Task.FromResult(Interlocked.Decrement(ref streams)));
        return Interlocked.Increment(ref streams) <= MostStreams;
    }
}

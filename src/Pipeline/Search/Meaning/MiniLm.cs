using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using Microsoft.Extensions.AI;
using Microsoft.ML.OnnxRuntime;
using Microsoft.ML.Tokenizers;

namespace GiftChat.Pipeline.Search.Meaning;

/// <summary>The built-in embedder, all-MiniLM-L6-v2. It reads English only, and works on the caller's thread and no other.</summary>
internal sealed class MiniLm : IEmbeddingGenerator<string, Embedding<float>>
{
    public const string Name = "all-MiniLM-L6-v2";

    private const int MostTokens = 64;

    // Loaded when first needed and kept for the life of the process: the weights take 90 MB.
    private static readonly Lazy<(InferenceSession Session, BertTokenizer Tokenizer)> Model = new(Load);

    public Task<GeneratedEmbeddings<Embedding<float>>> GenerateAsync(
        IEnumerable<string> values, EmbeddingGenerationOptions? options = null, CancellationToken cancellationToken = default) =>
        Task.FromResult(Embed(values));

    public static GeneratedEmbeddings<Embedding<float>> Embed(IEnumerable<string> values)
    {
        var (session, tokenizer) = Model.Value;
        var texts = values.Select(text => tokenizer.EncodeToIds(text, MostTokens, out _, out _)).ToList();
        var width = texts.Max(tokens => tokens.Count);
        var ids = new long[texts.Count * width];
        var mask = new long[ids.Length];
        foreach (var (row, tokens) in texts.Index())
        {
            tokens.Select(token => (long)token).ToArray().CopyTo(ids, row * width);
            mask.AsSpan(row * width, tokens.Count).Fill(1);
        }

        long[] shape = [texts.Count, width];
        using var idsInput = OrtValue.CreateTensorValueFromMemory(ids, shape);
        using var maskInput = OrtValue.CreateTensorValueFromMemory(mask, shape);
        using var typesInput = OrtValue.CreateTensorValueFromMemory(new long[ids.Length], shape);
        using var run = new RunOptions();
        using var outputs =
            session.Run(run, ["input_ids", "attention_mask", "token_type_ids"], [idsInput, maskInput, typesInput], [session.OutputNames[0]]);
        return Pool(outputs[0].GetTensorDataAsSpan<float>(), texts, width);
    }

    public object? GetService(Type serviceType, object? serviceKey = null) =>
        serviceType == typeof(EmbeddingGeneratorMetadata) ? new EmbeddingGeneratorMetadata(defaultModelId: Name) : null;

    public void Dispose()
    {
    }

    // A text's vector is the sum of its tokens' vectors; only its direction matters.
    private static GeneratedEmbeddings<Embedding<float>> Pool(ReadOnlySpan<float> states, List<IReadOnlyList<int>> texts, int width)
    {
        var size = states.Length / (texts.Count * width);
        var embeddings = new GeneratedEmbeddings<Embedding<float>>(texts.Count);
        foreach (var (row, tokens) in texts.Index())
        {
            var sum = new float[size];
            for (var token = 0; token < tokens.Count; token++)
            {
                TensorPrimitives.Add(sum, states.Slice(((row * width) + token) * size, size), sum);
            }

            embeddings.Add(new Embedding<float>(sum));
        }

        return embeddings;
    }

    private static (InferenceSession, BertTokenizer) Load()
    {
        OrtEnv.Instance().DisableTelemetryEvents();
        using var vocabulary = new MemoryStream(PackagedFiles.Read("vocab.txt"));
        var model = (OpenSession(), BertTokenizer.Create(vocabulary, new BertOptions { RemoveNonSpacingMarks = true }));

        // The runtime has its own copy of the weights now. Left to itself, the collector would hold on to the room that ours took.
        Heaps.Trim();
        return model;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static InferenceSession OpenSession()
    {
        using var options = new SessionOptions { IntraOpNumThreads = 1, InterOpNumThreads = 1, EnableCpuMemArena = false };
        return new InferenceSession(PackagedFiles.Read("model.onnx"), options);
    }
}

using System.Numerics.Tensors;
using GiftChat.Pipeline.Search.Meaning;
using GiftChat.Pipeline.Search.Text;
using GiftChat.Pipeline.Understanding;
using GiftChat.Pipeline.Understanding.Readers;
using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Fit;

/// <summary>Fits the theme classifier to files of example sentences, each in a folder named for its language, and writes its file.</summary>
internal static class ThemeWeights
{
    public const string InSource = $"src/Pipeline/{ThemeModel.FileName}";

    private const int HeldOutEvery = 8, Batch = 16;

    public static void Write(FileInfo[] files, string output)
    {
        var sentences = files.SelectMany(file => WordFile.Lines(File.ReadAllText(file.FullName))
            .Select(item => (Theme: item.Section, Text: GistOf(item.Line, language: file.Directory!.Name)))).ToList();
        var themes = sentences.Select(item => item.Theme).Distinct().Where(theme => theme != ThemeModel.None)
            .Select(id => Thesaurus.Themes[new Phrase(id).Key].First(theme => theme.Id == id)).ToList();
        IEnumerable<(string, string)> Listed(Func<Entry, IEnumerable<Phrase>> phrases) =>
            themes.SelectMany(theme => phrases(theme).Where(phrase => phrase.Language != "et").Select(phrase => (theme.Id, phrase.Text)).Distinct());
        var examples = Embed(sentences, Source.Sentence);
        List<ThemeExample> names =
            [.. Embed(Listed(theme => theme.Names.Prepend(new Phrase(theme.Id))), Source.Name), .. Embed(Listed(theme => theme.Members), Source.Good)];

        var isHeldOut = examples.Index().ToLookup(item => item.Index % HeldOutEvery == 0, item => item.Item);
        Report(new ThemeModel(FileOf([.. isHeldOut[false], .. names])), isHeldOut[true]);
        File.WriteAllText(output, FileOf([.. examples, .. names]));
    }

    private static string GistOf(string sentence, string language) =>
        Gist.Of(Message.Parse(sentence, language, CatalogVocabulary.None).Pieces, Lexicon.For(language));

    private static string FileOf(List<ThemeExample> examples) => string.Concat(ThemeFitting.To(examples).Classes
        .OrderBy(item => item.Theme, StringComparer.Ordinal).Select(item => ThemeModel.LineOf(item.Theme, item.Weights, item.Bias) + "\n")
        .Prepend("# Written by \"tests/fit themes\". A theme, the length of its weights, its bias, and the weights at a byte each.\n"));

    private static List<ThemeExample> Embed(IEnumerable<(string Theme, string Text)> texts, Source source)
    {
        var examples = new List<ThemeExample>();
        foreach (var batch in texts.Where(item => item.Text != "").OrderBy(item => item.Text.Length).Chunk(Batch))
        {
            foreach (var (item, embedding) in batch.Zip(MiniLm.Embed(batch.Select(item => item.Text))))
            {
                var vector = embedding.Vector.ToArray();
                TensorPrimitives.Divide(vector, TensorPrimitives.Norm(vector), vector);
                examples.Add(new ThemeExample(item.Theme, source, vector));
            }
        }

        return examples;
    }

    private static void Report(ThemeModel model, IEnumerable<ThemeExample> heldOut)
    {
        var results = heldOut.Select(example => (example.Theme, Hunch: model.Classify(Vectors.Quantize(example.Vector)).First()))
            .ToLookup(result => result.Theme != ThemeModel.None);
        foreach (var least in new[] { 0f, 0.3f, 0.5f, 0.7f })
        {
            bool Guesses((string, Hunch Hunch) result) => result.Hunch.Theme != ThemeModel.None && result.Hunch.Chance >= least;
            var guessed = results[true].Where(Guesses).ToList();
            Console.WriteLine(
                $"From a chance of {least:0.0}: guesses for {guessed.Count} of {results[true].Count()} held-out examples, "
                + $"{guessed.Count(result => result.Theme == result.Hunch.Theme)} rightly; "
                + $"and for {results[false].Count(Guesses)} of {results[false].Count()} with no theme");
        }
    }
}

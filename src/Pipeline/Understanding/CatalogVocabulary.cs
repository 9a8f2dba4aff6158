using System.Runtime.InteropServices;
using GiftChat.Pipeline.Catalog;
using GiftChat.Pipeline.Search.Listings;
using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Understanding;

/// <summary>The names that a catalogue teaches us: its authors and brands, its categories and franchises, and the words of its products.</summary>
internal sealed class CatalogVocabulary
{
    private const int LongestName = 5;
    private const int MostSpellingWords = 20_000;

    private readonly Dictionary<string, Maker> makers = [];
    private readonly Dictionary<string, string> categories = [];
    private readonly Dictionary<string, TopicWord> categoryTopics = [];
    private readonly HashSet<string> nameStarts = [];
    private readonly HashSet<string> nameWords = [];
    private readonly HashSet<string> goods = [];
    private readonly Dictionary<string, int> words;

    public CatalogVocabulary(IReadOnlyList<Product> products)
    {
        var paths = products.SelectMany(product => product.Translations.Select(text => text.Category).Prepend(product.Category)).OfType<string>().Distinct();
        foreach (var category in paths.SelectMany(path => WordFile.Split(path, '>')).Distinct())
        {
            AddCategory(category);
        }

        var brands = products.Where(product => product.Brand != "").CountBy(product => product.Brand)
            .OrderByDescending(brand => brand.Value).Select(brand => brand.Key).ToList();
        brands.ForEach(brand => AddMaker(Tokenizer.KeyOf(brand), brand));
        AddSurnames(brands);
        words = CountWords(products);
        Speller = new Speller(words.Where(word => word.Key.Length > 4).OrderByDescending(word => word.Value).Take(MostSpellingWords).Select(word => word.Key));
    }

    public static CatalogVocabulary None { get; } = new([]);

    public Speller Speller { get; }

    public bool Has(Token token) => words.ContainsKey(token.Key) || token.Stems.Any(stem => stem.Length > 3 && words.ContainsKey(stem));

    /// <summary>Whether a category names its goods by this word, as "Pedals" does, whatever else the word may mean.</summary>
    public bool IsGoods(Token token) => token.Lexicon == Lexicon.English && goods.Contains(token.Key);

    /// <summary>Whether the word is part of an author's, a brand's or a category's name.</summary>
    public bool IsName(Token token) => nameWords.Contains(token.Key);

    /// <summary>The category that the whole text names, as the catalogue spells it.</summary>
    public string? Category(string text) => categories.GetValueOrDefault(Tokenizer.KeyOf(text[(text.LastIndexOf('>') + 1)..]));

    /// <summary>The author or brand that the whole text names, as the catalogue spells it.</summary>
    public string? Maker(string text) => makers.GetValueOrDefault(Tokenizer.KeyOf(text))?.Name;

    public Maker? MakerAt(IReadOnlyList<Token> tokens, int start) => Longest(makers, tokens, start)?.Found;

    public (TopicWord Topic, int Length)? CategoryAt(IReadOnlyList<Token> tokens, int start) => Longest(categoryTopics, tokens, start);

    private (T Found, int Length)? Longest<T>(Dictionary<string, T> names, IReadOnlyList<Token> tokens, int start)
    {
        if (!nameStarts.Contains(tokens[start].Key) && !tokens[start].Stems.Any(nameStarts.Contains))
        {
            return null;
        }

        for (var length = Math.Min(LongestName, tokens.Count - start); length > 0; length--)
        {
            var last = tokens[start + length - 1];
            var lead = string.Concat(tokens.Skip(start).Take(length - 1).Select(token => token.Key + " "));
            if (last.Stems.Where(stem => stem.Length > 3).Prepend(last.Key).Select(form => lead + form).FirstOrDefault(names.ContainsKey) is { } key)
            {
                return (names[key], length);
            }
        }

        return null;
    }

    private void AddCategory(string category)
    {
        var key = Tokenizer.KeyOf(category);
        if (key == "" || !categories.TryAdd(key, category))
        {
            return;
        }

        var tokens = Tokenizer.Split(key);
        if (tokens[^1].Key is [_, _, _, .., 's'] plural && Lexicon.English.Grammar.IsPlural(plural))
        {
            goods.UnionWith(Lexicon.English.Grammar.Stems(plural).Append(plural));
        }

        if (KindOf(tokens) is { } kind)
        {
            var (concept, label) = (new Concept(kind), kind == TopicKind.Name ? category : category.ToLowerInvariant());
            concept.Words.Add(categoryTopics[key] = new TopicWord(concept, Lexicon.English.Language, label, label, IsTerm: true));
            Remember(tokens);
        }
    }

    // Null unless it says more than the lexicons do: "Legends of Chima" by a word of its own, and "Brewing equipment" as a whole.
    private static TopicKind? KindOf(List<Token> category)
    {
        if (category.Exists(token => IsCue(token, Cue.And, Cue.For, Cue.Person, Cue.Number)))
        {
            return null;
        }

        if (!category.TrueForAll(IsEveryday))
        {
            var isDescription = category.Exists(token => IsCue(token, Cue.Gift) || Lexicon.All.Any(lexicon => Compounds.Split(token, lexicon) is not null));
            return isDescription ? null : TopicKind.Name;
        }

        List<TopicKind> kinds = [.. category.SelectMany(token => Lexicon.English.Entry(token.Key)?.Topics.Take(1) ?? []).Select(word => word.Concept.Kind)];
        var isPhrase = category.Count > 1 && kinds.Count > 0 && !kinds.Contains(TopicKind.Trait)
            && !category.Exists(token => IsCue(token, Cue.Stranger, Cue.Occasion, Cue.By));
        return !isPhrase ? null : Heads.IsThing(category[^1].Key) ? TopicKind.Goods : TopicKind.Subject;
    }

    private void AddMaker(string key, string name)
    {
        var tokens = Tokenizer.Split(key);
        if (tokens.Count is > 0 and <= LongestName && key.Length > 2 && tokens.Exists(token => token.IsWord) && !tokens.TrueForAll(token => IsCue(token)))
        {
            makers.TryAdd(key, new Maker(name, tokens.Count, tokens.TrueForAll(token => !token.IsWord || IsEveryday(token))));
            Remember(tokens);
        }
    }

    private void AddSurnames(List<string> brands)
    {
        var bySurname = brands.Select(brand => (Brand: brand, Keys: Tokenizer.KeyOf(brand).Split(' ')))
            .Where(brand => brand.Keys is [_, .., { Length: > 3 }]).GroupBy(brand => brand.Keys[^1]);
        foreach (var bearers in bySurname.Where(bearers => bearers.Count() == 1))
        {
            AddMaker(bearers.Key, bearers.First().Brand);
        }
    }

    private void Remember(List<Token> name)
    {
        nameStarts.Add(name[0].Key);
        nameWords.UnionWith(name.Select(token => token.Key));
    }

    private static bool IsEveryday(Token token) => Lexicon.All.Any(lexicon => lexicon.Read(token) is not null);

    private static bool IsCue(Token token, params Cue[] cues) => !token.IsWord || Lexicon.All.Any(lexicon =>
        lexicon.Read(token) is { } read && lexicon.Entry(read)?.Meanings.Any(meaning => cues.Length == 0 || cues.Contains(meaning.Cue)) == true);

    // Words are counted as written and folded afterwards, so a large catalogue allocates once for each distinct word.
    private static Dictionary<string, int> CountWords(IReadOnlyList<Product> products)
    {
        var written = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        var counts = written.GetAlternateLookup<ReadOnlySpan<char>>();
        var names = products.SelectMany(product => product.Translations.Select(text => text.Name ?? "").Append(product.Name).Append(product.Tags));
        foreach (var text in names.Concat(products.SelectMany(product => new[] { product.Category, product.Brand }).Distinct()))
        {
            for (int start = 0, end = 0; end <= text.Length; end++)
            {
                if (end == text.Length || !char.IsLetter(text[end]))
                {
                    if (end - start > 2)
                    {
                        CollectionsMarshal.GetValueRefOrAddDefault(counts, text.AsSpan(start..end), out _)++;
                    }

                    start = end + 1;
                }
            }
        }

        return written.AggregateBy(word => Tokenizer.Fold(word.Key), 0, (sum, word) => sum + word.Value).ToDictionary();
    }
}

/// <param name="Length">How many words of a message name it.</param>
/// <param name="IsCommon">Those words are also everyday words.</param>
internal sealed record Maker(string Name, int Length, bool IsCommon);

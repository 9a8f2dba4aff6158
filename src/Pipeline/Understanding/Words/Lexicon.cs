using GiftChat.Pipeline.Languages;

namespace GiftChat.Pipeline.Understanding.Words;

/// <summary>Every word that we can read in one language: the files of its folder under <c>Understanding/Languages</c>.</summary>
internal sealed class Lexicon
{
    private readonly Dictionary<string, WordClass> dictionary = [];

    // Each word of each phrase, and whether it takes endings.
    private readonly Dictionary<string, bool> phraseWords = [];

    private Lexicon(string language, TopicFiles topics)
    {
        Language = language;
        Grammar = new Grammar(language);
        foreach (var (section, line) in WordFile.Lines(language, "cues"))
        {
            AddCues(section, line);
        }

        foreach (var (section, line) in WordFile.Lines(language, "dictionary"))
        {
            var wordClass = Enum.Parse<WordClass>(section, ignoreCase: true);
            Array.ForEach(line.Split(' '), word => dictionary[word] = wordClass);
        }

        topics.ReadInto(this);
        Speller = new Speller(Root.Children.Where(child => child.Value.IsListed).OrderBy(child => Rank(child.Value)).Select(child => child.Key));
    }

    /// <summary>English comes first, since the other languages name their topics by its headwords.</summary>
    public static IReadOnlyList<Lexicon> All { get; } = Load();

    public static Lexicon English => All[0];

    public string Language { get; }

    public Grammar Grammar { get; }

    public PhraseNode Root { get; } = new();

    public Speller Speller { get; }

    public bool HasDictionary => dictionary.Count > 0;

    public IEnumerable<string> Words => phraseWords.Keys.Concat(dictionary.Keys);

    public static Lexicon For(string language) => All.FirstOrDefault(lexicon => lexicon.Language == language) ?? English;

    /// <summary>The token as a word of this language, or null when it is not one.</summary>
    /// <param name="endings">Another language's endings, which a borrowed word takes ("Minecrafti").</param>
    public Token? Read(Token token, Grammar? endings = null)
    {
        var stems = (endings ?? Grammar).Stems(token.Key);
        var isKnown = phraseWords.ContainsKey(token.Key) || stems.Exists(phraseWords.GetValueOrDefault)
            || dictionary.ContainsKey(token.Key) || (endings is null && stems.Exists(dictionary.ContainsKey));
        return isKnown ? token with { Lexicon = this, Stems = stems } : null;
    }

    public WordClass ClassOf(Token token) =>
        token.Stems.Prepend(token.Key).Select(form => dictionary.GetValueOrDefault(form)).FirstOrDefault(found => found != WordClass.Unknown);

    /// <summary>What the token means when it stands alone.</summary>
    public PhraseNode? Entry(Token token) => Root.Longest([token], 0)?.Node;

    /// <summary>What the words mean as a whole; null when they are no one phrase.</summary>
    public PhraseNode? Entry(string phrase) =>
        Tokenizer.Split(phrase).ConvertAll(token => token with { Stems = Grammar.Stems(token.Key) }) is var tokens
        && Root.Longest(tokens, 0) is var (node, length) && length == tokens.Count ? node : null;

    /// <summary>A word that ends in "*" takes endings.</summary>
    public PhraseNode Add(string phrase)
    {
        var node = Root;
        var words = WordFile.Split(phrase, ' ');
        foreach (var (count, word) in words.Index())
        {
            var tokens = Tokenizer.Split(word);
            foreach (var (place, token) in tokens.Index())
            {
                var takesEndings = word[^1] == '*' && place == tokens.Count - 1;
                phraseWords[token.Key] = phraseWords.GetValueOrDefault(token.Key) || takesEndings;
                node = node.Add(token.Key, takesEndings, isLast: count == words.Length - 1);
            }
        }

        return node;
    }

    private static Lexicon[] Load()
    {
        var topics = new TopicFiles();
        return [.. EmbeddedFiles.Under(WordFile.Folder).Select(path => path.Split('/')[2]).Distinct()
            .OrderBy(language => language != Phrases.DefaultLanguage).Select(language => new Lexicon(language, topics))];
    }

    // Of two words as near to a misspelling, the one that matters more to a gift is the likelier.
    private static int Rank(PhraseNode node) => node.Has(Cue.Person, Cue.Occasion, Cue.Gift, Cue.Like) ? 0 : node.Topics.Length > 0 ? 1 : 2;

    private void AddCues(string section, string line)
    {
        var meanings = section.Split(' ').Select(name => name.Split('='))
            .Select(name => new Meaning(Enum.Parse<Cue>(name[0]), name.ElementAtOrDefault(1))).ToArray();
        foreach (var node in WordFile.Phrases(line).Select(Add))
        {
            node.Meanings = node.Meanings.Length == 0 ? meanings : [.. node.Meanings.Union(meanings)];
        }
    }
}

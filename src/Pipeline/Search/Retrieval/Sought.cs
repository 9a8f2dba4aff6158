using GiftChat.Pipeline.Search.Keywords;
using GiftChat.Pipeline.Search.Listings;
using GiftChat.Pipeline.Search.Text;
using GiftChat.Pipeline.Understanding;
using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Search.Retrieval;

/// <summary>A topic, widened by the thesaurus into all the phrases that can show a match.</summary>
internal sealed class Sought
{
    private const int MostTerms = 16;

    private static readonly WordList Pets = new("pet");
    private static readonly HashSet<string> FalseFriends = WordList.Set("false-friend");
    private static readonly HashSet<string> Colours = WordList.Set("also-a-colour");
    private static readonly HashSet<string> Fillers = WordList.Set("filler");
    private static readonly HashSet<string> English =
        [.. Thesaurus.Themes.Phrases.Concat(Thesaurus.Kinds.Phrases).Where(phrase => phrase.Language == "en").Select(phrase => phrase.Key)];

    // "Millennium Falcon" names Star Wars, so it says nothing of falcons.
    private static readonly ILookup<string, Phrase> NamesByWord = Thesaurus.Themes.Names.Where(name => name.Parts.Length > 1)
        .SelectMany(name => name.Stems.Select(word => (word, name))).ToLookup(item => item.word, item => item.name);

    /// <param name="withThemes">False for a kind of product: a trowel goes with gardening, but nothing "goes with" a mug and is one.</param>
    public Sought(Topic topic, KeywordIndex index, bool withThemes)
    {
        Topic = topic;
        Query = new KeywordQuery(index);
        Own = [.. topic.Terms.DefaultIfEmpty(topic.Label).Take(MostTerms).Select(ToPhrase).Where(phrase => phrase.Parts.Length > 0)];
        var kinds = Thesaurus.Kinds.Find(Own);

        // The "tee" of T-shirts is not the Estonian for tea.
        var telling = Own.Where((own, place) => place == 0 || !FalseFriends.Contains(own.Text));
        Themes = withThemes ? Thesaurus.Themes.Find(telling.Concat(Own.SelectMany(Derived))) : [];
        IsKnown = kinds.Length + Themes.Length > 0;

        // An unknown pastime has nothing to do with the household thing that its root may name, as in "ringing".
        Synonyms = [.. kinds.Concat(Themes).SelectMany(entry => entry.Names)
            .Concat(Own.SelectMany(Joined)).Concat(IsKnown || !withThemes ? [] : Own.SelectMany(Derived).Where(word => !Heads.IsThing(word.Text)))];
        Kinds = [.. kinds.SelectMany(Thesaurus.Kinds.Below)];
        Goods = [.. Themes.SelectMany(theme => theme.Members)];

        // A candle holder is no candle, yet it suits a lover of candles.
        var trapping = Themes.Length > 0 ? Themes : kinds.Concat(Kinds.SelectMany(kind => Thesaurus.Kinds[kind.Key]));
        Traps = [.. trapping.SelectMany(entry => entry.Traps).Concat(IsKnown ? [] : Own.SelectMany(word => NamesByWord[word.Key])).Distinct()
            .Where(trap => !Array.Exists(Own, own => own.Key.Contains(trap.Key, StringComparison.Ordinal)))
            .ExceptBy(Themes.Length > 0 ? [] : Kinds.Select(kind => (kind.Key, kind.Language)), trap => (trap.Key, trap.Language))];
        IsAboutPets = Own.Concat(Synonyms).Any(phrase => Pets.IsIn(Words.Spaced(phrase.Text)));
        IsBook = Own.Concat(Synonyms).Any(phrase => Heads.IsKindOf(phrase.Key, "book"));
        var concept = Topics.ConceptOf(topic);
        (Kind, IsNeed) = (concept?.Kind, concept?.IsNeed == true);

        // A cyclist has a bicycle already.
        AskedFor = Labels.AskedFor(string.Concat(Own.Select(phrase => Words.Spaced(phrase.Text))))
            & ~(withThemes && Goods.Length > 0 ? Marks.OnRequest : Marks.None);
    }

    public Topic Topic { get; }

    public KeywordQuery Query { get; }

    public Phrase[] Own { get; }

    public Phrase[] Synonyms { get; }

    /// <summary>Narrower things that are one: a pendant for "necklace".</summary>
    public Phrase[] Kinds { get; }

    /// <summary>A genre makes a book of what is shelved under it, and not of a razor called "Classic".</summary>
    public IEnumerable<Phrase> KindsByName => IsBook ? Kinds.Where(kind => !Heads.IsMotif(kind.Text)) : Kinds;

    /// <summary>Those of its goods that are subjects themselves, so that anything may show one: a whale, for "sea life".</summary>
    public IEnumerable<Phrase> Motifs => IsNeed ? [] : Goods.Where(good => good.Language == "en" && !Heads.IsThing(good.Text)
        && Lexicon.English.Entry(good.Text)?.Topics is [{ IsTerm: true, Concept: { Kind: TopicKind.Subject, IsCounted: true } }, ..]);

    /// <summary>Things that go with it: a trowel for "gardening".</summary>
    public Phrase[] Goods { get; }

    public Phrase[] Traps { get; }

    public Entry[] Themes { get; }

    public bool IsKnown { get; }

    public Marks AskedFor { get; }

    public bool IsAboutPets { get; }

    public bool IsNeed { get; }

    /// <summary>Books, or a kind of them.</summary>
    public bool IsBook { get; }

    /// <summary>Null for a topic that is not on our lists.</summary>
    public TopicKind? Kind { get; }

    /// <summary>The subjects that it is only a part of: dogs for "corgi", music for "gospel music".</summary>
    public IEnumerable<Phrase> Wider => Own is not [var first, ..] || Themes.Any(theme => theme.Names.Any(name => name.Key == first.Key))
        ? []
        : Themes.SelectMany(theme => theme.Names).ExceptBy(Own.Select(own => own.Key), name => name.Key)
            .Concat(Own.Where(own => own.Stems.Length < first.Stems.Length && own.Stems.All(first.Stems.Contains) && Kind is null));

    /// <summary>An everyday word given as a name, or one that is a colour too: "Prince", "chocolate". Most names that have it mean the other thing.</summary>
    public bool IsAmbiguous => Own is [{ Parts: [var word] }, ..] && (Colours.Contains(word)
        || (Topic.Label is [var initial, .., var last] && char.IsUpper(initial) && char.IsLower(last) && !IsKnown && Topics.IsEverydayWord(Topic)));

    /// <summary>The shopper's word in English for an embedder, with another name for it or its kind to show the sense: "jumper, sweater".</summary>
    public string InPlainWords
    {
        get
        {
            var label = new Phrase(Topic.Label);
            var word = Array.Find(Own, own => own.Language == "en" && own.Key == label.Key) ?? Own.FirstOrDefault(label);
            var kinds = Thesaurus.Kinds.Find(Own);
            var name = Themes is [var theme, ..] ? new Phrase(theme.Id)
                : (kinds.Length > 0 ? kinds : Thesaurus.Kinds.Above([word])).SelectMany(kind => kind.Names)
                    .FirstOrDefault(other => other.Language == "en" && other.Key != word.Key, word);
            return name.Key == word.Key ? word.Text : $"{word.Text}, {name.Text}";
        }
    }

    /// <summary>The telling words of each phrase that has several.</summary>
    public IEnumerable<Phrase[]> Compounds => WordsOf(Own);

    /// <summary>Made on first use: most topics that are searched for are never shown.</summary>
    public EvidenceFinder Evidence => field ??= new EvidenceFinder(this);

    public static IEnumerable<Phrase[]> WordsOf(IEnumerable<Phrase> phrases) => phrases.Where(phrase => phrase.Parts.Length > 1)
        .Select(phrase => phrase.Parts.Where(word => !Fillers.Contains(word)).Select(word => ToPhrase(word, 0)).ToArray())
        .Where(words => words.Length > 0);

    /// <summary>A word with its other names: "xmas" for "christmas".</summary>
    public static IEnumerable<Phrase> WithSynonyms(Phrase word) =>
        Thesaurus.Kinds[word.Key].Concat(Thesaurus.Themes[word.Key]).SelectMany(entry => entry.Names).Prepend(word);

    /// <summary>A thing with its other names and its narrower kinds: "bauble" for "decoration".</summary>
    public static IEnumerable<Phrase> KindsOf(Phrase thing) =>
        Thesaurus.Kinds[thing.Key].SelectMany(kind => kind.Names.Concat(Thesaurus.Kinds.Below(kind))).Prepend(thing);

    public static IEnumerable<Phrase> WithNarrower(Phrase word) => WithSynonyms(word).Concat(KindsOf(word));

    // Terms do not say their language, but English comes first.
    private static Phrase ToPhrase(string term, int place) =>
        new(term, place > 0 && FalseFriends.Contains(term) ? "et" : English.Contains(new Phrase(term).Key) ? "en" : null);

    // "Smart watch" is also written "smartwatch".
    private static IEnumerable<Phrase> Joined(Phrase phrase) => phrase.Parts is [var first, var second] ? [new Phrase(first + second)] : [];

    // "Surfing" also finds "surf" and "surfer". The index keeps them apart, so that they can count for less.
    private static IEnumerable<Phrase> Derived(Phrase phrase)
    {
        if (phrase is not { Language: not "et", Stems: [{ Length: > 5 } word] } || !word.EndsWith("ing", StringComparison.Ordinal))
        {
            return [];
        }

        var root = word[..^3];
        var isDoubled = root[^1] == root[^2] && root[^1] is not ('l' or 's' or 'f');
        var droppedE = root is [.., not ('a' or 'e' or 'i' or 'o' or 'u'), 'a' or 'i' or 'o' or 'u', not ('w' or 'x' or 'y')] or [.., 'c' or 'v' or 'g' or 'u'];
        return [new Phrase(isDoubled ? root[..^1] : droppedE ? root + "e" : root, "en"), new Phrase(root + "er", "en")];
    }
}

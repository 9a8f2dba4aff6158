using GiftChat.Pipeline.Search.Listings;
using GiftChat.Pipeline.Search.Text;

namespace GiftChat.Pipeline.Understanding.Words;

/// <summary>Reads the topics and the glossary of each language into its lexicon. English must come first, as it names the concepts.</summary>
internal sealed class TopicFiles
{
    private readonly Dictionary<string, Concept> concepts = [];
    private Lexicon? english;

    public void ReadInto(Lexicon lexicon)
    {
        foreach (var (section, line) in WordFile.Lines(lexicon.Language, "topics"))
        {
            AddTopic(lexicon, section, line);
        }

        if (english is null)
        {
            AddKindsOfGoods(english = lexicon);
        }

        foreach (var (section, line) in WordFile.Lines(lexicon.Language, "glossary"))
        {
            AddGloss(lexicon, Enum.Parse<WordClass>(section, ignoreCase: true), line);
        }
    }

    // A new concept: "baking ; bakes, baker". More words for one, in any language: "baking = küpsetamine ; pagar/pagari".
    private void AddTopic(Lexicon lexicon, string section, string line)
    {
        var sides = WordFile.Split(line, '=');
        var lists = sides[^1].Split(';');
        var heading = section.Split(' ');
        var concept = sides.Length > 1 ? concepts[sides[0]]
            : new Concept(Enum.Parse<TopicKind>(heading[0]), heading.Contains("counted"))
            {
                IsNeed = heading.Contains("need"),
                IsForChildren = heading.Contains("child"),
            };
        if (sides.Length == 1)
        {
            concepts.Add(WordFile.Phrases(lists[0]).First().Split('/')[0], concept);
        }

        foreach (var (entry, isTerm) in lists.SelectMany((list, place) => WordFile.Phrases(list).Select(entry => (entry, place == 0))))
        {
            AddWord(lexicon, concept, FormsOf(entry, lexicon.Grammar), isTerm);
        }
    }

    // Whatever search knows as a kind of goods can be asked for, unless its word is mostly used for something else.
    private static void AddKindsOfGoods(Lexicon lexicon)
    {
        foreach (var kind in Thesaurus.Kinds.Phrases.Where(kind => kind.Language == lexicon.Language && !Heads.IsMotif(kind.Text)))
        {
            var isGoods = Tokenizer.Split(kind.Text) is not [var only]
                || lexicon.ClassOf(lexicon.Read(only) ?? only) is WordClass.Thing or WordClass.Unknown;
            var known = lexicon.Entry(kind.Text);

            // "Bubble bath" points at baths, but is a thing first.
            if (isGoods && (known is null || (kind.Parts.Length > 1 && known is { Meanings: [], Topics: [{ IsTerm: false }] })))
            {
                known?.Topics = [];
                AddWord(lexicon, new Concept(TopicKind.Goods), [kind.Text, kind.Text], isTerm: true);
            }
        }
    }

    // "mandel/mandli = almond". A word whose English is a topic is a topic of the same kind, though "glasses" are no "glass".
    private void AddGloss(Lexicon lexicon, WordClass wordClass, string line)
    {
        var sides = WordFile.Split(line, '=');
        var forms = FormsOf(sides[0], lexicon.Grammar);
        var gloss = new Gloss(forms[0], WordFile.Split(sides[1], ',')[0], wordClass);

        // A cue stays a cue, and only gains its English.
        if (lexicon.Entry(forms[0]) is { Meanings.Length: > 0 } cue)
        {
            cue.Gloss ??= gloss;
            return;
        }

        Concept? concept = null;
        if (english!.Entry(gloss.English) is { Meanings: [], Topics: [{ IsTerm: true } term, ..] }
            && Tokenizer.KeyOf(term.Lemma) == Tokenizer.KeyOf(gloss.English)
            && wordClass != WordClass.Other && (wordClass == WordClass.Adjective) == (term.Concept.Kind == TopicKind.Trait))
        {
            concept = new Concept(term.Concept.Kind) { Words = { term } };
            concept.Words.Add(new TopicWord(concept, lexicon.Language, forms[0], forms[1], IsTerm: true));
        }

        foreach (var node in forms.Select(form => lexicon.Add(form + "*")).Where(node => node is { IsListed: false, Gloss: null }))
        {
            (node.Gloss, node.Topics) = (gloss, concept is null ? [] : [concept.Words[^1]]);
        }
    }

    private static void AddWord(Lexicon lexicon, Concept concept, string[] forms, bool isTerm)
    {
        var word = new TopicWord(concept, lexicon.Language, forms[0], forms[1], isTerm);
        if (isTerm)
        {
            concept.Words.Add(word);
        }

        foreach (var node in forms.Distinct().Select(form => lexicon.Add(form + "*")))
        {
            node.Topics = [.. node.Topics, word];
        }
    }

    // The lemma, its stem and any further stems. One or two letters are short for the lemma with those added: "raamat/u".
    private static string[] FormsOf(string entry, Grammar grammar) => entry.Split('/') switch
    {
        [var lemma, var stem, .. var others] => [lemma, stem.Length <= 2 ? lemma + stem : stem, .. others],
        _ => [entry, grammar.StemOf(entry)],
    };
}

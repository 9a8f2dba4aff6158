using GiftChat.Pipeline.Understanding.Readers;
using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Understanding.Merging;

/// <summary>Changes that name their target outright: an edited pill, or a suggestion such as "Forget candles".</summary>
internal static class Edits
{
    /// <summary>Null when the new text does not make sense for that field.</summary>
    public static Brief? Apply(BriefEdit edit, Brief brief, CatalogVocabulary vocabulary)
    {
        var isList = edit.Field is BriefField.Interests or BriefField.Exclusions;
        if (string.IsNullOrWhiteSpace(edit.New))
        {
            return isList && edit.Old is not null ? Replaced(brief, edit, []) : brief.Without(edit.Field);
        }

        if (edit.Field == BriefField.SimilarTo)
        {
            return brief.Resembling(edit.New);
        }

        Topic Named(string text) => Topics.From(text, brief.Language, vocabulary);

        // The text is read as the answer to a question about that field.
        var asking = new Dialogue(new Brief(brief.Language)) { AskedFor = edit.Field };
        var said = Statement.Of(Message.Parse(edit.New, brief.Language, vocabulary), asking, vocabulary);
        var stage = said.Numbers.Age?.Group ?? said.Message.Values(Cue.Stage).FirstOrDefault();
        return edit.Field switch
        {
            _ when said.Dropped.Contains(edit.Field) => brief.Without(edit.Field),
            BriefField.Recipient => WithRecipient(brief, said),
            BriefField.Age => stage is null ? null : brief with { Age = said.Numbers.Age?.Years, AgeGroup = stage },
            BriefField.Occasion => brief with { Occasion = said.Occasion ?? "other" },
            BriefField.Budget => said.Numbers.Budget is { } budget ? brief with { Budget = budget } : null,
            BriefField.ProductType => brief with { ProductType = Named(edit.New), SimilarTo = null },
            BriefField.Author => vocabulary.Maker(edit.New) is { } maker
                ? brief with { Author = maker, SimilarTo = null }
                : Replaced(brief with { Author = null }, new BriefEdit(BriefField.Interests, null, edit.New), [Named(edit.New)]),
            BriefField.IsPopular => brief with { IsPopular = true },
            _ => Replaced(brief, edit, [.. WordFile.Split(edit.New, ',').Select(Named)]),
        };
    }

    /// <summary>"Forget X" or "Only X", where X is a pill's own label, whatever words that has. Null for any other message.</summary>
    public static Brief? ByLabel(Message message, Brief brief)
    {
        if (message.Pieces is not [var verb, _, ..] || !verb.Is(Cue.Forget, Cue.Only))
        {
            return null;
        }

        var key = Tokenizer.KeyOf(string.Join(' ', message.Pieces.Skip(1).Select(piece => piece.Text)));
        var pills = brief.Interests.Concat(verb.Is(Cue.Only) ? [] : brief.Exclusions.Append(brief.ProductType).Append(new Topic(brief.Author ?? "", [])));
        return pills.FirstOrDefault(topic => key != "" && topic is not null && Tokenizer.KeyOf(topic.Label) == key) is not { } meant ? null
            : verb.Is(Cue.Only) ? brief with { Interests = [meant] }
            : brief.Without(meant);
    }

    private static Brief WithRecipient(Brief brief, Statement said)
    {
        var kept = Facts.Corrected(brief, said.Recipient is { } person ? person.Relation : "other");
        return kept with { Gender = said.Gender, AgeGroup = kept.AgeGroup ?? said.Recipient?.Stage };
    }

    private static Brief Replaced(Brief brief, BriefEdit edit, List<Topic> topics)
    {
        bool IsOld(Topic topic) => topic.Label.Equals(edit.Old, StringComparison.OrdinalIgnoreCase);
        List<Topic> Changed(IReadOnlyList<Topic> list) =>
            [.. Topics.Distinct([.. list.TakeWhile(topic => !IsOld(topic)), .. topics, .. list.Where(topic => !IsOld(topic))]).TakeLast(Topics.MostInBrief)];
        List<Topic> Cleared(IReadOnlyList<Topic> list) => [.. list.Where(topic => !topics.Exists(topic.IsSame))];

        return edit.Field == BriefField.Interests
            ? brief with { Interests = Changed(brief.Interests), Exclusions = Cleared(brief.Exclusions), SimilarTo = null }
            : brief with { Exclusions = Changed(brief.Exclusions), Interests = Cleared(brief.Interests) };
    }
}

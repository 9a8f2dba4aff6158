using GiftChat.Pipeline.Understanding.Readers;
using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Understanding;

/// <summary>Changes that name their target outright: an edited pill, or a suggestion such as "Forget candles".</summary>
internal static class Edits
{
    /// <summary>Null when the new text does not make sense for that field.</summary>
    public static Brief? Apply(BriefEdit edit, Brief brief, CatalogVocabulary vocabulary)
    {
        var isList = edit.Field is BriefField.Interests or BriefField.Exclusions;
        if (string.IsNullOrWhiteSpace(edit.New))
        {
            return isList && edit.Old is not null ? Replaced(brief, edit, []) : BriefMerge.Without(brief, edit.Field);
        }

        if (edit.Field == BriefField.SimilarTo)
        {
            return BriefMerge.Resembling(brief, edit.New);
        }

        Topic Named(string text) => Topics.From(text, brief.Language, vocabulary);
        var said = Statement.Of(Message.Parse(edit.New, brief.Language, vocabulary), new Dialogue(new Brief(brief.Language)) { AskedFor = edit.Field }, vocabulary);
        var stage = said.Numbers.Age?.Group ?? said.Message.Values(Cue.Stage).FirstOrDefault();
        return edit.Field switch
        {
            _ when BriefMerge.DroppedFields(said.Message).Contains(edit.Field) => BriefMerge.Without(brief, edit.Field),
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
            : BriefMerge.Without(brief, meant);
    }

    private static Brief WithRecipient(Brief brief, Statement said)
    {
        var relation = said.Recipient is { } person ? person.Relation : "other";
        var fits = brief.Age is { } age ? Kinship.CanBe(relation, age) : brief.AgeGroup is null or "adult" or "senior" ? !Kinship.IsYoung(relation) : Kinship.CanBe(relation, 10);
        var kept = fits ? brief : BriefMerge.Without(brief, BriefField.Age);
        return kept with { Recipient = relation, Gender = said.Gender, AgeGroup = kept.Age is null ? said.Recipient?.Stage ?? kept.AgeGroup : kept.AgeGroup };
    }

    private static Brief Replaced(Brief brief, BriefEdit edit, List<Topic> topics)
    {
        bool IsOld(Topic topic) => topic.Label.Equals(edit.Old, StringComparison.OrdinalIgnoreCase);
        List<Topic> Changed(IReadOnlyList<Topic> list) =>
            [.. Topics.Distinct(list.Any(IsOld) ? list.SelectMany(topic => IsOld(topic) ? topics : [topic]) : topics.Concat(list)).Take(Topics.MostInBrief)];
        List<Topic> Cleared(IReadOnlyList<Topic> list) => [.. list.Where(topic => !topics.Exists(topic.IsSame))];

        return edit.Field == BriefField.Interests
            ? brief with { Interests = Changed(brief.Interests), Exclusions = Cleared(brief.Exclusions), SimilarTo = topics.Count == 0 ? brief.SimilarTo : null }
            : brief with { Exclusions = Changed(brief.Exclusions), Interests = Cleared(brief.Interests) };
    }
}

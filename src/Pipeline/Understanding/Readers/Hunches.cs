using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Understanding.Readers;

/// <param name="Theme">The first name of a line of <c>themes.txt</c>.</param>
internal sealed record Hunch(string Theme, float Chance);

/// <summary>What reading asks of search.</summary>
/// <param name="Guess">The likeliest theme of a gist that the shop has goods for, if there is one.</param>
/// <param name="Stocks">Whether any listing plainly answers a topic.</param>
internal sealed record ShopSense(Func<string, Hunch?> Guess, Func<Topic, bool> Stocks);

/// <summary>Finds the interest in a message that only describes: "her hands are like ice" is about warm hands, and not about ice.</summary>
internal static class Hunches
{
    // The more the words themselves gave, the surer a hunch must be to stand in for them.
    private const float OverMentions = 0.45f, OverSubject = 0.55f, InLongMessage = 0.6f, OverWish = 0.75f;
    private const int MostSentences = 3;

    // The classifier is too sure of a lone word: a "joint gift" is not about joints.
    private const int FewestWords = 2;

    public static Wishes Amend(Wishes wishes, Message message, ShopSense shop, bool mayBeChild)
    {
        var lacksType = wishes.Statedness == Statedness.Asked;
        if (LeastChance(wishes, message, shop) is not { } least
            || Likeliest(message, shop, lacksType ? 1 : FewestWords) is not { } hunch || hunch.Chance < least)
        {
            return wishes;
        }

        var topic = Topics.OfTheme(hunch.Theme, message.Language) with { IsPassing = true };
        var read = wishes.Interests.FirstOrDefault(interest => Topics.ShareTheme(interest, topic));
        var concept = Topics.ConceptOf(topic);
        var isNeed = concept?.IsNeed == true;

        // What is denied ("can't settle") may be the need itself, but a dislike never makes an interest.
        var isRefused = wishes.Exclusions.Count > 0 && (!isNeed || wishes.Exclusions.Any(unwanted => Topics.ShareTheme(unwanted, topic)));

        // A knitter is not to be told that she crochets.
        var isRival = !isNeed && (lacksType || wishes.Interests.Any(interest => Topics.IsSubject(interest) && shop.Stocks(interest)));
        bool IsLacking(Topic other) => !other.IsPassing && (Topics.IsSubject(other) || IsProperName(other, message)) && !shop.Stocks(other);
        return isRefused || isRival || (concept?.IsForChildren == true && !mayBeChild) ? wishes : wishes with
        {
            ProductType = null,
            Narrowers = [],

            // A hobby, a name or a kind of goods that the shop lacks stays, so that the answer says so.
            Interests = [read ?? topic, .. lacksType ? [wishes.ProductType!] : wishes.Interests.Where(other => other != read && IsLacking(other))],
            Exclusions = [.. wishes.Exclusions.Where(unwanted => Topics.ConceptOf(unwanted)?.Kind is not (null or TopicKind.Loose))],
            IsOnlyTraits = false,
            NamesGoods = false,
            IsGuess = read is null,
        };
    }

    // Null when the words are to be taken as they stand.
    private static float? LeastChance(Wishes wishes, Message message, ShopSense shop)
    {
        var subjects = wishes.Interests.Count(Topics.IsSubject);
        return wishes switch
        {
            // A name of several words often says what the thing is for: "phone charger", "bath toys".
            { Statedness: Statedness.Asked, ProductType: { } type, Interests: [] } when type.Label.Contains(' ') && !shop.Stocks(type) => OverWish,
            { Forgotten.Count: > 0 } or { Statedness: Statedness.Asked } or { Unread: 0, Interests.Count: < 2, Statedness: Statedness.Liked } => null,
            _ when message.Has(Cue.OffTopic, "task") => null,
            _ when !message.IsTerse && wishes.Interests.Any(shop.Stocks) && (subjects > 0 || wishes.Statedness == Statedness.Liked) => null,
            _ when !message.IsTerse => message.IsStory && wishes.Statedness == Statedness.Liked ? null : InLongMessage,
            { AsksForAny: false } => OverMentions,
            { ProductType: null } when !wishes.Interests.Any(shop.Stocks) => OverMentions,
            _ when !message.Pieces.Any(piece => MakesClause(piece) || (piece.IsPlain && message.Lexicon.Grammar.IsNoNoun(piece.Key))) => null,
            { Statedness: Statedness.Liked } => subjects == 0 && wishes.Unread > 1 ? OverWish : null,
            { ProductType: not null } => OverWish,
            _ => subjects == 0 ? OverMentions : subjects == 1 && wishes.Unread > 0 ? OverSubject : null,
        };
    }

    private static bool IsProperName(Topic topic, Message message) =>
        message.Lexicon.HasDictionary && Tokenizer.Split(topic.Label).TrueForAll(word => message.Lexicon.Read(word) is null);

    private static bool MakesClause(Piece piece) =>
        piece.Is(Cue.Subject, Cue.Their, Cue.Has, Cue.AgeIs, Cue.Like) || piece is { IsPlain: true, Class: WordClass.Other } or { Topic.IsTerm: false };

    private static Hunch? Likeliest(Message message, ShopSense shop, int fewestWords) => (message.IsStory ? Gist.Sentences(message) : [[.. message.Pieces]])
        .Where(part => part.Count(Gist.IsContent) >= fewestWords).OrderByDescending(part => part.Count(Gist.IsContent)).Take(MostSentences)
        .Select(part => Gist.Of(part, message.Lexicon)).Where(gist => gist != "").Select(shop.Guess).OfType<Hunch>().MaxBy(found => found.Chance);
}

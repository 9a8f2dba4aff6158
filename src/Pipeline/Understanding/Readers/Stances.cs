using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Understanding.Readers;

/// <summary>Walks a message, carrying the stance that the last cue set to the words that follow it.</summary>
internal sealed class Stances
{
    // How many small words a cue reaches over: "not a very big reader".
    private const int Reach = 4;
    private const int LongestMention = 6;

    private readonly List<Mention> mentions = [];
    private readonly bool isForAnother;
    private Stance stance;
    private bool isDenied, isScenery, isInClause, wasLiking;
    private int distance, clauseStart, cueStart;

    private Stances(Stance opening, bool isForAnother) => (stance, this.isForAnother) = (opening, isForAnother);

    private bool CueHasTopic => mentions.Count > cueStart;

    // The last cue has only just been read, so the next one is part of it: "hates playing".
    private bool CueIsFresh => distance <= 2 && !CueHasTopic;

    public static List<Mention> In(Message message, Stance opening)
    {
        var walk = new Stances(opening, message.Pieces.Any(piece => piece.IsSomeone && piece.ValueOf(Cue.Person) != "self"));
        foreach (var piece in message.Pieces.Where(piece => !piece.IsTaken))
        {
            if (MayNameTopic(piece) || Titles.Has(piece))
            {
                walk.Add(piece);
            }
            else
            {
                walk.Divide(piece);
                walk.Follow(piece);
            }
        }

        walk.EndClause();
        return walk.mentions;
    }

    private static bool MayNameTopic(Piece piece) => piece.IsContent && !piece.IsSomeone && !piece.Is(Cue.Occasion, Cue.Number, Cue.Ordinal)
        && !(piece.Is(Cue.Measure) && piece.Previous.Is(Cue.Number))
        && !(piece.Is(Cue.Label) && piece.Next.Is(Cue.Number))
        && !(piece.Is(Cue.Like) && (HasObject(piece) || piece.Next.IsSomeone || piece.Next.Is(Cue.It)))
        && !(piece.Is(Cue.Like) && piece.IsGoods && piece.Next.Is(Cue.My, Cue.Their, Cue.Article));

    // "Reads" is a hobby alone and a mere cue in "reads about Rome".
    private static bool HasObject(Piece verb) => !verb.Previous.Is(Cue.Article, Cue.Their) && verb.Ahead().Take(Reach)
        .TakeWhile(next => !next.IsPunctuation && !next.Is(Cue.And, Cue.Or, Cue.But, Cue.Not, Cue.For, Cue.Place, Cue.With))
        .Any(next => next.IsName || (next.IsContent && (!next.IsPlain || next.IsPlural || next.Class is WordClass.Thing or WordClass.Unknown)));

    private static bool IsActivity(Piece piece) => piece.Topic is { IsTerm: false } && piece.IsPlural && !piece.Next.Is(Cue.Gift);

    // "He bikes every day", and "boyfriend snowboards" since snowboarding is a pastime.
    private static bool IsUsedAsVerb(Piece piece) => piece.IsPlural && (piece.Previous.IsSomeone || piece.Previous.Is(Cue.Subject))
        && (piece.Next.Is(Cue.Filler, Cue.Place, Cue.Adverb, Cue.And, Cue.Article, Cue.Their, Cue.Pronoun)
            || Topics.ConceptOf(new("", [$"{piece.Topic?.Lemma}ing"]))?.Kind == TopicKind.Subject);

    // "I don't fish" is about the shopper, and "she can't watch them" about no watch.
    private static bool IsDeniedVerb(Piece piece) => piece is { IsPlural: false, Topic: not null } && piece.Previous.Is(Cue.Not)
        && (piece.Previous.Previous.Is(Cue.Me) || (piece.IsGoods && piece.Next.Is(Cue.Them, Cue.It, Cue.Article, Cue.Their)));

    // "I knit, but she doesn't", as against "find me knitting things".
    private static bool IsShoppersHobby(Piece piece) => piece is { Kind: TopicKind.Subject, Topic.IsTerm: false, Previous: var subject }
        && subject.Is(Cue.Me) && !subject.Is(Cue.AgeIs) && (subject.Previous.IsPunctuation || subject.Previous.Is(Cue.And, Cue.But, Cue.Subject));

    // "I'm so stressed" and "on my commute" say nothing of the one whom the gift is for.
    private bool IsShoppersLot(Piece piece) => isForAnother && piece.Topic is { IsTerm: false, Concept.Kind: TopicKind.Subject }
        && piece.Before(earlier => earlier.Is(Cue.Adverb, Cue.Article)) is var owner
        && (owner.Is(Cue.My) ? piece.Topic.Concept.IsNeed && !piece.Next.IsSomeone : owner.Is(Cue.Me) && owner.Is(Cue.AgeIs));

    private void Add(Piece piece)
    {
        // "Teetotal" is a dislike and its object in one word.
        if (piece.Is(Cue.Dislike))
        {
            mentions.Add(new Mention([piece], isDenied ? Stance.Aside : Stance.Disliked));
        }
        else if (mentions is [.., { Words.Count: < LongestMention } last] && last.Words[^1] == piece.Previous && !IsActivity(piece.Previous))
        {
            last.Words.Add(piece);
        }
        else
        {
            var isFar = distance > Reach && stance != Stance.Neutral;
            stance = (isFar && stance == Stance.Refused) || IsShoppersHobby(piece) || IsShoppersLot(piece) || IsDeniedVerb(piece) ? Stance.Aside : stance;
            mentions.Add(new Mention([piece], stance) { IsScenery = isScenery || isFar, IsInClause = isInClause || IsUsedAsVerb(piece) });
        }

        // What someone bakes or sews belongs to the hobby, and a denial that meets another verb is about that verb.
        var isVerb = piece is { IsPlain: true, Class: WordClass.Other };
        isScenery |= IsActivity(piece);
        isInClause |= IsActivity(piece) || isVerb;
        stance = stance == Stance.Refused && isVerb ? Stance.Aside : stance;
    }

    private void Divide(Piece piece)
    {
        distance = piece.Is(Cue.Colon) ? 0 : distance + 1;
        wasLiking = piece.Is(Cue.Open) ? stance == Stance.Liked : wasLiking;
        var isSubject = piece.Is(Cue.Subject, Cue.Me) && !(isDenied && distance == 1);
        var isNewVerb = piece.Is(Cue.AgeIs) && stance is Stance.Had or Stance.Disliked && CueHasTopic;
        if (isSubject || isNewVerb || piece.Is(Cue.Stop, Cue.But, Cue.Close))
        {
            EndClause(atSubject: isSubject);
        }
        else if (piece.Is(Cue.Comma, Cue.And, Cue.Or, Cue.Slash, Cue.Open, Cue.Dash))
        {
            NextItem(piece);
        }

        // A list of likes goes on after a remark in brackets.
        stance = piece.Is(Cue.Close) && wasLiking && piece.Next.Is(Cue.Comma, Cue.And) ? Stance.Liked : stance;
    }

    private void Follow(Piece piece)
    {
        if (piece.Is(Cue.Fan, Cue.Replaced) && mentions is [.., var last] && last.Words[^1] == piece.Previous)
        {
            var meant = piece.Is(Cue.Replaced) ? Stance.Forgotten : isDenied ? Stance.Disliked : Stance.Liked;
            mentions[^1] = last with { Stance = meant, IsScenery = false };
        }
        else if (StanceAfter(piece) is { } cued)
        {
            isDenied = piece.Is(Cue.Not) || (isDenied && !piece.Is(Cue.Without));
            (stance, distance, isScenery, cueStart) = (cued, 0, false, mentions.Count);
        }
        else if (piece.Is(Cue.Place, Cue.From) || (piece.Is(Cue.With) && !piece.Previous.IsGoods))
        {
            isScenery = true;
        }
        else if (piece.IsSomeone || piece.Is(Cue.For, Cue.Number, Cue.Gift))
        {
            // "I want a mug for…" has named its wish; "I want to get my dad a…" has yet to.
            var endsWish = (CueHasTopic && !piece.Is(Cue.Gift)) || (piece.IsSomeone && !piece.Next.Is(Cue.Article));
            (distance, isScenery) = stance is Stance.Wanted or Stance.Neutral ? (0, false) : (distance, isScenery);
            stance = stance is Stance.Wanted or Stance.Refused && endsWish ? Stance.Neutral : stance;
        }

        isInClause |= piece.Is(Cue.Their, Cue.AgeIs) && !piece.Next.Is(Cue.Number);
    }

    private Stance? StanceAfter(Piece piece) => piece switch
    {
        _ when piece.Is(Cue.Aside) => Stance.Aside,
        _ when piece.Is(Cue.Not) => Stance.Refused,
        _ when piece.Is(Cue.Without) => isDenied ? Stance.Liked : Stance.Refused,
        _ when piece.ValueOf(Cue.Dislike) == "closing" && piece.Next.IsContent => null,
        _ when piece.Is(Cue.Dislike) => isDenied && distance <= 2 ? Stance.Aside : Stance.Disliked,
        _ when piece.Is(Cue.Owned) => isDenied ? Stance.Neutral : Stance.Owned,
        _ when piece.Is(Cue.Past) && piece.Next.Is(Cue.Colon) => Stance.Owned,
        _ when piece.Is(Cue.Instead) && piece.Previous.IsPunctuation && !piece.Is(Cue.Correction) => Stance.Wanted,
        _ when piece.Is(Cue.Forget) => Stance.Forgotten,
        _ when piece.Is(Cue.Has) => isDenied ? Stance.Aside : stance == Stance.Owned ? Stance.Owned : Stance.Had,
        _ when piece.Is(Cue.Like, Cue.Fan) && piece.ValueOf(Cue.Fan) is null =>
            isDenied ? Stance.Disliked : CueIsFresh && stance is Stance.Aside or Stance.Disliked or Stance.Owned ? stance : Stance.Liked,
        _ when piece.Is(Cue.Want, Cue.Only, Cue.Back) && !(CueIsFresh && stance is Stance.Liked or Stance.Owned) =>
            isDenied && distance <= Reach ? Stance.Disliked : Stance.Wanted,
        _ => null,
    };

    private void NextItem(Piece separator)
    {
        // "No mugs, socks or candles" is a list; in "not books, games" the second is wanted.
        var rest = separator.Ahead().TakeWhile(piece => piece.IsContent || piece.Is(Cue.Comma, Cue.Or, Cue.And));
        var listGoesOn = CueHasTopic && (separator.Is(Cue.And, Cue.Or, Cue.Slash) || rest.Any(piece => piece.Is(Cue.Or, Cue.And)));
        var cueIsSpent = !CueHasTopic && (stance == Stance.Liked ? clauseStart < mentions.Count : distance > 1 || separator.Is(Cue.Comma));
        if (cueIsSpent || (stance is Stance.Refused or Stance.Forgotten or Stance.Aside && !listGoesOn))
        {
            EndClause();
        }
        else if (!separator.Is(Cue.And, Cue.Or))
        {
            clauseStart = mentions.Count;
        }

        isDenied &= separator.Is(Cue.Or);
        (distance, isScenery, isInClause) = (0, false, isInClause && separator.Is(Cue.And, Cue.Or));
    }

    private void EndClause(bool atSubject = false)
    {
        // A cue with nothing after it speaks of what came before: "candles she hates", "raamatuid on tal juba küllalt".
        var looksBack = stance is Stance.Liked or Stance.Disliked or Stance.Owned or Stance.Forgotten || (stance == Stance.Refused && isDenied && distance <= 2);
        for (var place = clauseStart; looksBack && !CueHasTopic && place < mentions.Count; place++)
        {
            mentions[place] = mentions[place].Stance == Stance.Neutral ? mentions[place] with { Stance = stance } : mentions[place];
        }

        (stance, isDenied, isScenery, isInClause, distance, cueStart) = (Stance.Neutral, false, false, atSubject, 0, mentions.Count);
        clauseStart = atSubject ? clauseStart : mentions.Count;
    }
}

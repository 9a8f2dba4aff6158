using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Understanding.Readers;

internal enum Stance { Neutral, Liked, Wanted, Refused, Disliked, Had, Owned, Forgotten, Aside }

/// <summary>Words that stand together and may name a topic, with how they were meant.</summary>
internal sealed record Mention(List<Piece> Words, Stance Stance)
{
    /// <summary>It sets the scene ("in the park") or comes long after its cue.</summary>
    public bool IsScenery { get; init; }

    /// <summary>A verb or the like comes before it, so it is not the thing asked for.</summary>
    public bool IsInClause { get; init; }
}

/// <summary>Walks a message, carrying the stance that the last cue set to the words that follow it.</summary>
internal sealed class Stances
{
    // How many small words a cue reaches over: "not a very big reader".
    private const int Reach = 4;

    private readonly List<Mention> mentions = [];
    private Stance stance;
    private bool isDenied, isScenery, isInClause;
    private int distance, clauseStart, cueStart;

    private Stances(Stance opening) => stance = opening;

    // The last cue has only just been read, so the next one is part of it: "hates playing".
    private bool IsFresh => distance <= 2 && mentions.Count == cueStart;

    public static List<Mention> In(Message message, Stance opening)
    {
        var walk = new Stances(opening);
        foreach (var piece in message.Pieces.Where(piece => !piece.IsTaken))
        {
            if (NamesTopic(piece))
            {
                walk.Add(piece);
            }
            else
            {
                walk.Follow(piece);
            }
        }

        walk.EndClause();
        return walk.mentions;
    }

    // "Reads" is a hobby alone and a mere cue in "reads about Rome".
    private static bool NamesTopic(Piece piece) => piece.IsContent && !piece.IsSomeone && !piece.Is(Cue.Occasion, Cue.Number, Cue.Ordinal)
        && !(piece.Is(Cue.Measure) && piece.Previous.Is(Cue.Number)) && !(piece.Is(Cue.Label) && piece.Next.Is(Cue.Number))
        && !(piece.Is(Cue.Like) && !piece.Previous.Is(Cue.Article, Cue.Their, Cue.Like) && piece.Ahead().Take(Reach).TakeWhile(next => !next.IsPunctuation && !next.Is(Cue.And, Cue.Or, Cue.But, Cue.For, Cue.Place, Cue.With))
            .Any(next => next.Topic is not null || next.Maker is not null || (next.IsPlain && (next.IsName || next.IsPlural || next.Class is WordClass.Thing or WordClass.Unknown))));

    private void Add(Piece piece)
    {
        if (mentions is [.., var last] && last.Words[^1] == piece.Previous && last.Words.Count < 6 && !IsActivity(piece.Previous))
        {
            last.Words.Add(piece);
        }
        else
        {
            // "He snowboards every winter."
            isInClause |= piece.IsPlural && (piece.Previous.IsSomeone || piece.Previous.Is(Cue.Subject)) && piece.Next.Is(Cue.Filler, Cue.Place, Cue.Adverb, Cue.And);
            var isFar = distance > Reach && stance != Stance.Neutral;
            stance = isFar && stance == Stance.Refused ? Stance.Aside : stance;
            mentions.Add(new Mention([piece], stance) { IsScenery = isScenery || isFar, IsInClause = isInClause });
        }

        // What someone bakes or sews belongs to the hobby, and a denial that meets another verb is about that verb.
        isScenery |= IsActivity(piece);
        isInClause |= IsActivity(piece) || piece is { IsPlain: true, Class: WordClass.Other };
        stance = stance == Stance.Refused && piece is { IsPlain: true, Class: WordClass.Other } ? Stance.Aside : stance;
    }

    private static bool IsActivity(Piece piece) => piece.Topic is { IsTerm: false } && !piece.Next.Is(Cue.Gift) && piece.IsPlural;

    private void Follow(Piece piece)
    {
        distance = piece.Is(Cue.Colon) ? 0 : distance + 1;
        if (piece.Is(Cue.Stop, Cue.But, Cue.Close) || (piece.Is(Cue.Subject, Cue.Me) && !(isDenied && distance == 1)))
        {
            EndClause(keepsTopics: piece.Is(Cue.Subject, Cue.Me));
        }
        else if (piece.Is(Cue.AgeIs) && stance is Stance.Had or Stance.Disliked && mentions.Count > cueStart)
        {
            EndClause();
        }
        else if (piece.Is(Cue.Comma, Cue.And, Cue.Or, Cue.Slash, Cue.Open, Cue.Dash))
        {
            NextItem(piece);
        }

        if (piece.Is(Cue.Fan, Cue.Replaced) && mentions is [.., var last] && last.Words[^1] == piece.Previous)
        {
            mentions[^1] = last with { Stance = piece.Is(Cue.Replaced) ? Stance.Forgotten : isDenied ? Stance.Disliked : Stance.Liked, IsScenery = false };
        }
        else if (Cued(piece) is { } cued)
        {
            isDenied = cued == Stance.Refused && piece.Is(Cue.Not) || (isDenied && !piece.Is(Cue.Without));
            (stance, distance, isScenery, cueStart) = (cued, 0, false, mentions.Count);
        }
        else if (piece.Is(Cue.Place, Cue.From) || (piece.Is(Cue.With) && piece.Previous.Topic?.Concept.Kind is not (TopicKind.Goods or TopicKind.Media)))
        {
            isScenery = true;
        }
        else if (piece.IsSomeone || piece.Is(Cue.For, Cue.Number, Cue.Gift))
        {
            (distance, isScenery) = stance is Stance.Wanted or Stance.Neutral ? (0, false) : (distance, isScenery);
            stance = stance is Stance.Wanted or Stance.Refused && ((mentions.Count > cueStart && !piece.Is(Cue.Gift)) || (piece.IsSomeone && !piece.Next.Is(Cue.Article))) ? Stance.Neutral : stance;
        }

        isInClause |= piece.Is(Cue.Their, Cue.AgeIs) && !piece.Next.Is(Cue.Number);
    }

    private Stance? Cued(Piece piece) =>
        piece.Is(Cue.Aside) ? Stance.Aside
        : piece.Is(Cue.Not) ? Stance.Refused
        : piece.Is(Cue.Without) ? isDenied ? Stance.Liked : Stance.Refused
        : piece.Is(Cue.Dislike) ? isDenied && distance <= 2 ? Stance.Aside : Stance.Disliked
        : piece.Is(Cue.Owned) ? isDenied ? Stance.Neutral : Stance.Owned
        : piece.Is(Cue.Forget) ? Stance.Forgotten
        : piece.Is(Cue.Has) ? isDenied ? Stance.Aside : stance == Stance.Owned ? Stance.Owned : Stance.Had
        : piece.Is(Cue.Like, Cue.Fan) && piece.ValueOf(Cue.Fan) is null ? isDenied ? Stance.Disliked : stance is Stance.Aside or Stance.Disliked or Stance.Owned && IsFresh ? stance : Stance.Liked
        : piece.Is(Cue.Want, Cue.Only, Cue.Back) && !(stance is Stance.Liked or Stance.Owned && IsFresh) ? isDenied && distance <= Reach ? Stance.Disliked : Stance.Wanted
        : null;

    private void NextItem(Piece separator)
    {
        // "No mugs, socks or candles" is a list; in "not books, games" the second is wanted.
        var goesOn = mentions.Count > cueStart && (!separator.Is(Cue.Comma, Cue.Dash, Cue.Open)
            || separator.Ahead().TakeWhile(piece => piece.IsContent || piece.Is(Cue.Comma, Cue.Or, Cue.And)).Any(piece => piece.Is(Cue.Or, Cue.And)));
        var isSpent = mentions.Count == cueStart && (stance == Stance.Liked ? clauseStart < mentions.Count : distance > 1 || separator.Is(Cue.Comma));
        if (isSpent || (stance is Stance.Refused or Stance.Forgotten or Stance.Aside && !goesOn))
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

    private void EndClause(bool keepsTopics = false)
    {
        // A cue with nothing after it speaks of what came before: "candles she hates", "raamatuid on tal juba küllalt".
        if (mentions.Count == cueStart && stance is not (Stance.Neutral or Stance.Aside or Stance.Had or Stance.Wanted) && !(stance == Stance.Refused && distance > 2))
        {
            for (var place = clauseStart; place < mentions.Count; place++)
            {
                mentions[place] = mentions[place].Stance == Stance.Neutral ? mentions[place] with { Stance = stance } : mentions[place];
            }
        }

        (stance, isDenied, isScenery, isInClause, distance, cueStart) = (Stance.Neutral, false, false, keepsTopics, 0, mentions.Count);
        clauseStart = keepsTopics ? clauseStart : mentions.Count;
    }
}

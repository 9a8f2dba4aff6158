namespace GiftChat.Pipeline.Understanding.Words;

/// <summary>What a word or phrase tells us. These names head the sections of a language's cue files.</summary>
internal enum Cue
{
    // Punctuation and small words. A filler is known and is never a topic; an adverb may also stand inside "she is nearly 30".
    Filler, Adverb, Stop, Comma, Colon, Open, Close, Dash, Slash, QuestionMark, And, Or, But, For, Of, With, Place, Article,

    // People. A stranger is named without a relation ("a woman"); a giver's side follows "from".
    Person, Stranger, Gender, Stage, Me, My, Their, Subject, Pronoun, From, Give, Named, Gone, Says, Here,

    // Occasions. A hint ("she is pregnant") counts when no occasion is named; an age that is reached soon is a birthday.
    Occasion, Hint, Soon, Past, Implies, Exchange, Workplace,

    // Numbers and the words that give them their role.
    Number, Ordinal, OrdinalMark, DecadeMark, Decade, Currency, To, Between, Max, Min, About, MaxAfter, MinAfter, Ish, Budget, Spent, Rate,
    Years, Months, Weeks, Old, AgeIs, Letter, Measure, Label, LastingAfter,

    // How the topics that follow are meant. An aside is not about the recipient.
    Like, Fan, Dislike, Not, Without, Has, Owned, Want, Aside, Gift, By, Forget, Replaced,

    // What the shopper asks us to do.
    Greeting, Thanks, Yes, No, More, Cheaper, Dearer, Popular, Different, Instead, Correction, Same, Also, Only, Field, Drop, Back,
    Restart, Skip, OffTopic,

    // Talk about the cards that were shown.
    Compare, Similar, SameMaker, Asks, Aspect, It, Them, Position, Choose,
}

internal readonly record struct Meaning(Cue Cue, string? Value = null);

namespace GiftChat.Pipeline.Answering.Model.Grounding;

internal enum Objection { OtherProduct, Price, InventedProduct }

/// <summary>A piece of a model's text, made fit to send, or the reason why it may not be sent.</summary>
internal readonly record struct Verdict(string Text, Objection? Objection = null);

/// <summary>Checks one answer a piece at a time, in order.</summary>
internal sealed class ProseCheck(Facts facts)
{
    private Card[]? lastNamed;

    public Verdict Check(string piece)
    {
        var text = Markup.Strip(piece);
        var mentions = Mentions.In(Words.Normalise(text), facts);
        if (Markup.HasAddress(mentions.Text))
        {
            // "Buy it at" makes no sense without its address, so the whole sentence goes.
            return new("");
        }

        Objection? objection = mentions.NamesAnother ? Objection.OtherProduct
            : !PriceCheck.Passes(mentions, lastNamed, facts) ? Objection.Price
            : !InventionCheck.Passes(mentions.Text, facts) ? Objection.InventedProduct
            : null;
        lastNamed = mentions.Cards.Count > 0 ? [.. mentions.Cards.SelectMany(cards => cards)] : lastNamed;
        return new(objection is null ? text : "", objection);
    }
}

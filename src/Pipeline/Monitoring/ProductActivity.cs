using GiftChat.Pipeline.Answering;

namespace GiftChat.Pipeline.Monitoring;

/// <summary>What shoppers do with cards, counted for the owner's dashboard. Neither call waits or throws.</summary>
internal sealed class ProductActivity(Recorder recorder)
{
    public void Opened(Card card) => recorder.Count(Measure.Opened, card.Id);

    public void Saved(Card card) => recorder.Count(Measure.Saved, card.Id);
}

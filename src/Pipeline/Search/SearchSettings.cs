namespace GiftChat.Pipeline.Search;

internal sealed class SearchSettings
{
    /// <summary>Off, search goes by keywords alone and no embedding model is loaded.</summary>
    public bool Embeddings { get; set; } = true;
}

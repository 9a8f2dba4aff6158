namespace GiftChat.Pipeline;

/// <summary>A failure whose message tells the shop's owner the cause and the cure. It is shown without a stack trace.</summary>
internal sealed class ClearException(string message, Exception? cause = null) : Exception(message, cause);

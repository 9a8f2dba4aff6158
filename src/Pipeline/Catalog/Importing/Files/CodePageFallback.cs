using System.Text;

namespace GiftChat.Pipeline.Catalog.Importing.Files;

/// <summary>Reads the bytes that are not UTF-8 in a code page, as a file needs that was edited in two programs.</summary>
internal sealed class CodePageFallback(Encoding page) : DecoderFallback
{
    public override int MaxCharCount => 3;

    public override DecoderFallbackBuffer CreateFallbackBuffer() => new Letters(page);

    private sealed class Letters(Encoding page) : DecoderFallbackBuffer
    {
        private string text = "";
        private int next;

        public override int Remaining => text.Length - next;

        public override bool Fallback(byte[] bytesUnknown, int index)
        {
            (text, next) = (page.GetString(bytesUnknown), 0);
            return true;
        }

        public override char GetNextChar() => Remaining > 0 ? text[next++] : '\0';

        public override bool MovePrevious()
        {
            var canMove = next > 0;
            next -= canMove ? 1 : 0;
            return canMove;
        }
    }
}

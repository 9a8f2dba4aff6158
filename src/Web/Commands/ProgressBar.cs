using System.Diagnostics;

namespace GiftChat.Web.Commands;

/// <summary>One line that redraws itself, and is gone when disposed. With no terminal it draws nothing, so logs stay clean.</summary>
internal sealed class ProgressBar(string label, TextWriter? terminal) : IDisposable
{
    private const int Width = 30;
    private readonly Stopwatch running = Stopwatch.StartNew();
    private readonly Lock drawing = new();
    private string line = "";
    private int percent = -1;

    public static ProgressBar OnTerminal(string label) => new(label, Console.IsErrorRedirected ? null : Console.Error);

    public void Show(double share)
    {
        lock (drawing)
        {
            if ((int)(Math.Clamp(share, 0, 1) * 100) is var now && now != percent && running.IsRunning)
            {
                percent = now;
                var left = percent > 0 ? running.Elapsed * (100 - percent) / percent : TimeSpan.Zero;
                var wait = left.TotalMinutes >= 1 ? $", about {(int)Math.Ceiling(left.TotalMinutes)} min left" : "";
                line = $"{label} [{new string('#', percent * Width / 100),-Width}] {percent}%{wait}".PadRight(line.Length);
                terminal?.Write($"\r{line}");
            }
        }
    }

    public void Dispose()
    {
        lock (drawing)
        {
            running.Stop();
            terminal?.Write($"\r{new string(' ', line.Length)}\r");
        }
    }
}

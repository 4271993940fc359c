using System.Diagnostics;

namespace Shoal.Cli.Hosting;

/// <summary>
/// A one-line bar that appears on a terminal once work has taken a second. Any thread may advance it.
/// </summary>
internal sealed class ProgressBar(Terminal terminal, string label, long total) : IDisposable
{
    private const int Width = 30;

    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private readonly Lock _gate = new();
    private long _done;
    private long _nextDrawMs = 1000;
    private int _drawnLength;

    public void Advance()
    {
        if (!terminal.IsInteractive || terminal.IsQuiet)
        {
            return;
        }

        lock (_gate)
        {
            double share = Math.Min(1, ++_done / (double)total);
            if (_clock.ElapsedMilliseconds >= _nextDrawMs)
            {
                _nextDrawMs = _clock.ElapsedMilliseconds + 200;
                string bar = new string('#', (int)(share * Width)).PadRight(Width, '-');
                double secondsLeft = _clock.Elapsed.TotalSeconds * (1 - share) / share;
                Draw($"{label} [{bar}] {_done}/{total}, {secondsLeft:F0} s left");
            }
        }
    }

    public void Dispose()
    {
        if (_drawnLength > 0)
        {
            Draw("");
        }
    }

    private void Draw(string line)
    {
        terminal.Messages.Write($"\r{line.PadRight(_drawnLength)}\r");
        _drawnLength = line.Length;
    }
}

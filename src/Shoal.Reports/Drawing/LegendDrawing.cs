using ScottPlot;
using Shoal.Reports.Figures;
using SkiaSharp;

namespace Shoal.Reports.Drawing;

/// <summary>One legend for a whole figure, in centred rows underneath, where it covers no data.</summary>
internal sealed class LegendDrawing
{
    private const float RowHeight = 21;
    private const float KeyWidth = 26;
    private const float Spacing = 26;
    private const int MostEntries = 40;

    private readonly List<List<Entry>> _rows = [];
    private readonly float _width;

    public LegendDrawing(Figure figure, float width)
    {
        _width = width;
        List<Entry> entries = [.. figure.Panels.SelectMany(panel => panel.Marks)
            .Where(mark => !string.IsNullOrEmpty(mark.Ink.Label)).GroupBy(mark => mark.Ink.Label!)
            .Select(group => new Entry(
                Lettering.Shorten(group.Key, Lettering.LabelSize, width - 100),
                [.. group.DistinctBy(mark => mark.GetType())]))];
        if (entries.Count > MostEntries)
        {
            entries = [.. entries.Take(MostEntries), new Entry($"and {entries.Count - MostEntries} more", [])];
        }

        foreach (Entry entry in entries)
        {
            if (_rows.Count == 0 || _rows[^1].Sum(placed => placed.Width) + entry.Width > width - 20)
            {
                _rows.Add([]);
            }

            _rows[^1].Add(entry);
        }
    }

    public float Height => _rows.Count == 0 ? 0 : (_rows.Count * RowHeight) + 6;

    public void Draw(SKCanvas canvas, float top)
    {
        foreach ((int index, List<Entry> row) in _rows.Index())
        {
            float left = (_width - row.Sum(entry => entry.Width) + Spacing) / 2;
            float level = top + ((index + 0.5f) * RowHeight);
            foreach (Entry entry in row)
            {
                Array.ForEach(entry.Marks, mark => DrawKey(canvas, mark, left, level));
                Lettering.Draw(canvas, entry.Label, new SKPoint(left + KeyWidth + 6, level), Lettering.LabelSize);
                left += entry.Width;
            }
        }
    }

    private static void DrawKey(SKCanvas canvas, Mark mark, float left, float level)
    {
        using Paint paint = Paint.NewDisposablePaint();
        if (mark is Mark.Area)
        {
            using var fill = new SKPaint { Color = Styles.Tint(mark.Ink).ToSKColor() };
            canvas.DrawRect(left, level - 6, KeyWidth, 12, fill);
        }
        else if (mark is Mark.Points)
        {
            var marker = new MarkerStyle();
            Styles.Apply(mark.Ink with { Size = 8, Opacity = 1 }, marker);
            ScottPlot.Drawing.DrawMarker(canvas, paint, new Pixel(left + (KeyWidth / 2), level), marker);
        }
        else
        {
            var line = new LineStyle();
            Styles.Apply(mark.Ink with { Width = Math.Clamp(mark.Ink.Width, 1.5, 5), Opacity = 1 }, line);
            foreach ((double from, double to) in Dashes.Along(KeyWidth, mark.Ink.Dash))
            {
                line.Render(canvas, new PixelLine(left + (float)from, level, left + (float)to, level), paint);
            }
        }
    }

    private sealed record Entry(string Label, Mark[] Marks)
    {
        public float Width { get; } = KeyWidth + 6 + Lettering.Width(Label, Lettering.LabelSize) + Spacing;
    }
}

using ScottPlot;
using Shoal.Reports.Figures;
using SkiaSharp;

namespace Shoal.Reports.Drawing;

/// <summary>Lays a figure's panels out in equal frames that line up, and records the whole as one picture.</summary>
internal static class FigureDrawing
{
    public static SKPicture Record(Figure figure)
    {
        int width = Math.Max(900, 215 * figure.Columns);
        PanelDrawing[] panels = [.. figure.Panels.Select(panel => Settle(figure, panel))];

        // Margins depend on the ticks and ticks on the frame's size, so a guess comes first.
        var guess = Grid.Fit(figure, panels, width, FrameSize(figure, panels, (width / figure.Columns) - 80));
        var grid = Grid.Fit(figure, panels, width, guess.Frame);
        var legend = new LegendDrawing(figure, width);
        var bounds = SKRect.Create(width, MathF.Ceiling(grid.Height + legend.Height + 2));

        using var recorder = new SKPictureRecorder();
        SKCanvas canvas = recorder.BeginRecording(bounds);
        using var paper = new SKPaint { Color = SKColors.White };
        canvas.DrawRect(bounds, paper);
        foreach ((int index, PanelDrawing panel) in panels.Index())
        {
            SKRect room = grid.FrameAt(index / figure.Columns, index % figure.Columns);
            SKRect frame = panel.Aspect is { } aspect ? room.AspectFit(new SKSize(1, aspect)) : room;
            panel.Draw(canvas, SKRectI.Round(frame));
        }

        legend.Draw(canvas, grid.Height);
        return recorder.EndRecording();
    }

    private static SKSize FrameSize(Figure figure, PanelDrawing[] panels, float width)
    {
        width = Math.Max(width, 40);
        float usual = figure.Columns > 1 ? Math.Max(0.75f * width, 130) : figure.Rows > 1 ? 190 : 380;
        float height = panels.Max(panel => panel.Aspect is { } aspect ? Math.Clamp(aspect * width, 40, 560) : usual);
        return new SKSize(width, figure.PanelHeight ?? height);
    }

    private static PanelDrawing Settle(Figure figure, Panel panel)
    {
        AxisRange Fit(Axis axis, bool shared, Func<Mark, double[]> values)
        {
            IEnumerable<Mark> marks = shared ? figure.Panels.SelectMany(each => each.Marks) : panel.Marks;
            bool tight = axis.Tight || panel.Marks.Any(mark => mark is Mark.Cells);
            return AxisRange.Fit(axis with { Tight = tight }, marks.SelectMany(values));
        }

        return new PanelDrawing(panel, Fit(panel.X, figure.SameX, m => m.X), Fit(panel.Y, figure.SameY, m => m.Y));
    }

    /// <summary>The room before and after the frames of each column and of each row.</summary>
    private sealed record Grid(SKSize Frame, (float Before, float After)[] Columns, (float Before, float After)[] Rows)
    {
        public float Height => Rows.Sum(row => row.Before + Frame.Height + row.After);

        public static Grid Fit(Figure figure, PanelDrawing[] panels, float width, SKSize roughFrame)
        {
            PixelPadding[] margins = [.. panels.Select(panel => panel.Margins(roughFrame))];
            (float Before, float After)[] columns = [.. margins.Index()
                .GroupBy(margin => margin.Index % figure.Columns, margin => margin.Item)
                .Select(column => (column.Max(m => m.Left), column.Max(m => m.Right)))];
            (float, float)[] rows =
                [.. margins.Chunk(figure.Columns).Select(row => (row.Max(m => m.Top), row.Max(m => m.Bottom)))];
            float frameWidth = (width - columns.Sum(column => column.Before + column.After)) / figure.Columns;
            return new Grid(FrameSize(figure, panels, frameWidth), columns, rows);
        }

        public SKRect FrameAt(int row, int column) =>
            SKRect.Create(new SKPoint(Start(Columns, column, Frame.Width), Start(Rows, row, Frame.Height)), Frame);

        private static float Start((float Before, float After)[] bands, int index, float size) =>
            bands.Take(index).Sum(band => band.Before + size + band.After) + bands[index].Before;
    }
}

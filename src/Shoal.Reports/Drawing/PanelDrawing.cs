using ScottPlot;
using ScottPlot.TickGenerators;
using Shoal.Reports.Figures;
using SkiaSharp;

namespace Shoal.Reports.Drawing;

/// <summary>A panel with its ranges settled: measures the room that its labels need, and draws it.</summary>
internal sealed class PanelDrawing(Panel panel, AxisRange x, AxisRange y)
{
    private const float LabelRoom = 28;
    private const float TitleRoom = 30;

    /// <summary>For a map, the height of its frame over the width; otherwise null.</summary>
    public float? Aspect => panel.IsMap ? (float)(y.Span / x.Span) : null;

    /// <summary>The room needed round a frame of about this size.</summary>
    public PixelPadding Margins(SKSize frame)
    {
        Tick[] along = Ticks.For(x, frame.Width, horizontal: true);
        float overhang = Slanted(along, frame.Width) ? 0 : Ticks.WidestLabel(along) / 2;
        return new PixelPadding(
            left: LeftTickRoom(frame.Height) + (y.Axis.Label.Length > 0 ? LabelRoom : 0) + 4,
            right: panel.ColourBar is { } scale
                ? ColourBarDrawing.Room(scale, frame.Height)
                : Math.Max(14, x.Axis.Kind == AxisKind.Category ? 0 : overhang + 2),
            bottom: BottomTickRoom(along, frame.Width) + (x.Axis.Label.Length > 0 ? LabelRoom : 0) + 2,
            top: panel.Title is null ? 12 : TitleRoom);
    }

    public void Draw(SKCanvas canvas, SKRect frame)
    {
        Tick[] along = Ticks.For(x, frame.Width, horizontal: true);
        DrawPlot(canvas, frame, along);
        float below = frame.Bottom + BottomTickRoom(along, frame.Width) + (LabelRoom / 2) - 2;
        float beside = frame.Left - LeftTickRoom(frame.Height) - (LabelRoom / 2);
        Lettering.DrawCentred(canvas, x.Axis.Label, new SKPoint(frame.MidX, below), frame.Width + 24);
        Lettering.DrawCentred(canvas, y.Axis.Label, new SKPoint(beside, frame.MidY), frame.Height + 24, upright: true);
        var above = new SKPoint(frame.MidX, frame.Top - (TitleRoom / 2));
        Lettering.DrawCentred(canvas, panel.Title ?? "", above, frame.Width + 24, bold: true);
        if (panel.ColourBar is { } scale)
        {
            ColourBarDrawing.Draw(canvas, scale, frame);
        }
    }

    private static void SetUp(IAxis axis, AxisRange range, Tick[] ticks)
    {
        // ScottPlot drops a tick that rounding has put just outside the range.
        axis.TickGenerator = new NumericManual(
            [.. ticks.Select(t => new Tick(Math.Clamp(t.Position, range.Low, range.High), t.Label, t.IsMajor))]);
        (axis.Min, axis.Max) = range.Axis.Reversed ? (range.High, range.Low) : (range.Low, range.High);
        (axis.TickLabelStyle.FontSize, axis.TickLabelStyle.ForeColor) = (Lettering.TickSize, Styles.TextColour);
    }

    private bool Slanted(Tick[] along, float width) =>
        x.Axis.Kind == AxisKind.Category && (Ticks.WidestLabel(along) + 6) * along.Length > width;

    private float BottomTickRoom(Tick[] along, float width) =>
        Slanted(along, width) ? 16 + (0.87f * Ticks.WidestLabel(along)) : along.Length > 0 ? 22 : 6;

    private float LeftTickRoom(float height) => Ticks.WidestLabel(Ticks.For(y, height, horizontal: false)) + 10;

    private void DrawPlot(SKCanvas canvas, SKRect frame, Tick[] along)
    {
        using var plot = new Plot();
        var plotter = new MarkPlotter(plot, x, y, frame.Size);
        IEnumerable<Mark> land = panel.IsMap ? Coastline.Shapes : [];
        foreach (Mark mark in land.Concat(panel.Marks).OrderBy(mark => mark is Mark.Cells ? 0 : 1))
        {
            plotter.Add(mark);
        }

        SetUp(plot.Axes.Bottom, x, along);
        SetUp(plot.Axes.Left, y, Ticks.For(y, frame.Height, horizontal: false));
        plot.Axes.Left.TickLabelStyle.OffsetY = 2;
        if (Slanted(along, frame.Width))
        {
            (plot.Axes.Bottom.TickLabelStyle.Rotation, plot.Axes.Bottom.TickLabelStyle.Alignment) =
                (-60, Alignment.MiddleRight);
        }

        plot.Axes.FrameColor(Styles.Solid(Figures.Palette.Grey));
        plot.Axes.FrameWidth(x.Axis.Kind == AxisKind.Hidden && y.Axis.Kind == AxisKind.Hidden ? 0 : 1);
        plot.Grid.MajorLineColor = new Color(0xEB, 0xEB, 0xEB);
        plot.FigureBackground.Color = Colors.Transparent;
        plot.RenderManager.ClearCanvasBeforeEachRender = false;
        plot.Layout.Fixed(new PixelPadding(0));
        RenderOnce(plot, canvas, frame);
    }

    // Plot.Render draws a new plot twice, which would darken translucent marks and double the SVG.
    private static void RenderOnce(Plot plot, SKCanvas canvas, SKRect frame)
    {
        using var pack = new RenderPack(plot, new PixelRect(frame.Left, frame.Right, frame.Bottom, frame.Top), canvas);
        foreach (IRenderAction action in plot.RenderManager.RenderActions)
        {
            pack.CanvasState.Save();
            action.Render(pack);
            pack.CanvasState.RestoreAll();
        }
    }
}

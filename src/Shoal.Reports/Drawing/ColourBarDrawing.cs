using ScottPlot;
using Shoal.Reports.Figures;
using SkiaSharp;

namespace Shoal.Reports.Drawing;

/// <summary>The key to a colour scale, to the right of a panel's frame.</summary>
internal static class ColourBarDrawing
{
    private const float Gap = 12;
    private const float Width = 14;
    private const float LabelRoom = 32;
    private const int Bands = 64;

    public static float Room(ColourScale scale, float height) =>
        Gap + Width + 7 + Ticks.WidestLabel(Ticks.For(scale.Range, height, horizontal: false)) + LabelRoom;

    public static void Draw(SKCanvas canvas, ColourScale scale, SKRect frame)
    {
        float left = frame.Right + Gap, right = left + Width;
        using var paint = new SKPaint();
        for (int band = 0; band < Bands; band++)
        {
            // Each band reaches the top and is then painted over, so that no seams show between bands.
            paint.Color = Styles.Solid(scale.AtShare(band / (Bands - 1.0))).ToSKColor();
            canvas.DrawRect(new SKRect(left, frame.Top, right, frame.Bottom - (frame.Height * band / Bands)), paint);
        }

        (paint.Color, paint.IsStroke, paint.StrokeWidth) = (SKColors.Gray, true, 1);
        canvas.DrawRect(new SKRect(left, frame.Top, right, frame.Bottom), paint);
        foreach (Tick tick in Ticks.For(scale.Range, frame.Height, horizontal: false).Where(tick => tick.IsMajor))
        {
            float level = frame.Bottom - (frame.Height * (float)scale.Range.ShareOf(tick.Position));
            canvas.DrawLine(right, level, right + 4, level, paint);
            Lettering.Draw(canvas, tick.Label, new SKPoint(right + 7, level), Lettering.TickSize);
        }

        var centre = new SKPoint(frame.Right + Room(scale, frame.Height) - (LabelRoom / 2), frame.MidY);
        Lettering.DrawCentred(canvas, scale.Range.Axis.Label, centre, frame.Height + 24, upright: true);
    }
}

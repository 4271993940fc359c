using ScottPlot;
using Shoal.Reports.Figures;

namespace Shoal.Reports.Drawing;

/// <summary>An <see cref="Ink"/> in ScottPlot's terms, for marks and for their keys in the legend alike.</summary>
internal static class Styles
{
    public static Color TextColour => Solid(Figures.Palette.Black);

    public static Color Solid(Colour colour) => new(colour.Red, colour.Green, colour.Blue);

    public static Color Tint(Ink ink) => Solid(ink.Colour).WithAlpha((byte)(255 * Math.Clamp(ink.Opacity ?? 1, 0, 1)));

    public static void Apply(Ink ink, LineStyle line)
    {
        (line.Color, line.Width) = (Tint(ink), (float)ink.Width);
        line.AntiAlias = true;
    }

    public static void Apply(Ink ink, MarkerStyle marker)
    {
        marker.Shape = ink.Symbol switch
        {
            Symbol.Triangle => MarkerShape.FilledTriangleUp,
            Symbol.Square => MarkerShape.FilledSquare,
            Symbol.Diamond => MarkerShape.FilledDiamond,
            Symbol.OpenCircle => MarkerShape.OpenCircle,
            Symbol.OpenTriangle => MarkerShape.OpenTriangleUp,
            Symbol.OpenSquare => MarkerShape.OpenSquare,
            _ => MarkerShape.FilledCircle,
        };

        // Pointed symbols cover less than a circle of their size.
        double size = ink.Size * (ink.Symbol is Symbol.Triangle or Symbol.OpenTriangle or Symbol.Diamond ? 1.3 : 1);
        (marker.Size, marker.FillColor, marker.LineColor) = ((float)size, Tint(ink), Tint(ink));
        marker.LineWidth = ink.Symbol >= Symbol.OpenCircle ? 1.5f : 0;
    }
}

using System.Text;
using ScottPlot;
using SkiaSharp;

namespace Shoal.Reports.Drawing;

/// <summary>Text in the embedded font. Without one, a machine that has no fonts would draw no text at all.</summary>
internal static class Lettering
{
    public const string Family = "DejaVu Sans";
    public const float TickSize = 12;
    public const float LabelSize = 13;

    private static readonly SKTypeface Regular = SKTypeface.FromStream(EmbeddedFiles.Open("DejaVuSans.ttf"));
    private static readonly SKTypeface Bold = SKTypeface.FromStream(EmbeddedFiles.Open("DejaVuSans-Bold.ttf"));

    static Lettering()
    {
        Fonts.FontResolvers.Insert(0, new EmbeddedFonts());
        Fonts.Default = Family;
    }

    public static float Width(string text, float size, bool bold = false)
    {
        using SKFont font = Font(size, bold);
        return font.MeasureText(text);
    }

    /// <summary>One line of at most <paramref name="width"/> pixels, without control characters.</summary>
    public static string Shorten(string text, float size, float width, bool bold = false)
    {
        using SKFont font = Font(size, bold);
        string line = Printable(text);
        return font.MeasureText(line) <= width ? line : line[..font.BreakText(line, width - size)] + "…";
    }

    /// <summary>A letter that the font lacks would vanish, so it is spelled as R spells it.</summary>
    public static string Printable(string text)
    {
        using SKFont font = Font(LabelSize, bold: false);
        return string.Concat(text.EnumerateRunes().Select(letter =>
            Rune.IsControl(letter) ? " "
            : letter.IsAscii || font.ContainsGlyph(letter.Value) ? letter.ToString()
            : $"<U+{letter.Value:X4}>"));
    }

    /// <summary>Draws a line that starts at <paramref name="at"/> and is centred on it vertically.</summary>
    public static void Draw(SKCanvas canvas, string text, SKPoint at, float size, bool bold = false)
    {
        using SKFont font = Font(size, bold);
        using var paint = new SKPaint { Color = new SKColor(0x1A, 0x1A, 0x1A), IsAntialias = true };
        canvas.DrawText(text, at.X, at.Y + (0.36f * size), SKTextAlign.Left, font, paint);
    }

    /// <summary>Draws a label round a point, in two lines or smaller type if it is wider than its room.</summary>
    public static void DrawCentred(
        SKCanvas canvas, string text, SKPoint centre, float room, bool upright = false, bool bold = false)
    {
        string[] lines = Width(text, LabelSize - 1, bold) <= room ? [text] : Halves(text);
        float widest = lines.Max(line => Width(line, LabelSize, bold));
        float size = Math.Clamp(MathF.Floor(LabelSize * room / widest), 10, LabelSize + 1 - lines.Length);
        canvas.Save();
        canvas.Translate(centre);
        canvas.RotateDegrees(upright ? -90 : 0);
        for (int i = 0; i < lines.Length; i++)
        {
            string line = Shorten(lines[i], size, room + 2, bold);
            float down = (i - ((lines.Length - 1) / 2f)) * (size + 1);
            Draw(canvas, line, new SKPoint(-Width(line, size, bold) / 2, down), size, bold);
        }

        canvas.Restore();
    }

    private static string[] Halves(string text)
    {
        int[] spaces = [.. Enumerable.Range(0, text.Length).Where(i => text[i] == ' ')];
        if (spaces.Length == 0)
        {
            return [text];
        }

        int middle = spaces.MinBy(i => Math.Abs(i - (text.Length / 2)));
        return [text[..middle], text[(middle + 1)..]];
    }

    private static SKFont Font(float size, bool bold) =>
        new(bold ? Bold : Regular, size) { Subpixel = true, LinearMetrics = true, Hinting = SKFontHinting.None };

    private sealed class EmbeddedFonts : IFontResolver
    {
        public SKTypeface CreateTypeface(string fontName, FontWeight weight, FontSlant slant, FontSpacing spacing) =>
            weight == FontWeight.Bold ? Bold : Regular;

        public SKTypeface CreateTypeface(string fontName, bool bold, bool italic) => bold ? Bold : Regular;
    }
}

using Shoal.Reports.Drawing;

namespace Shoal.Reports.Html;

/// <summary>A figure as it is embedded in the page, so that the page can be sent on alone.</summary>
internal sealed record PageImage(string Name, string DataUri, int Width, int Height)
{
    // Browsers scroll slowly past an SVG of many thousand shapes.
    private const int LargestSvgBytes = 400_000;

    public static PageImage Of(string name, FigureFiles files)
    {
        (string type, byte[] bytes) = files.Svg.Length <= LargestSvgBytes ? ("svg+xml", files.Svg) : ("png", files.Png);
        string dataUri = $"data:image/{type};base64,{Convert.ToBase64String(bytes)}";
        return new PageImage(name, dataUri, files.Width, files.Height);
    }
}

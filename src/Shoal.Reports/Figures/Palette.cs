namespace Shoal.Reports.Figures;

/// <summary>The colours of Okabe and Ito, which stay apart under the common kinds of colour blindness.</summary>
internal static class Palette
{
    public static readonly Colour Blue = Colour.FromHex(0x0072B2);
    public static readonly Colour Orange = Colour.FromHex(0xE69F00);
    public static readonly Colour Green = Colour.FromHex(0x009E73);
    public static readonly Colour Vermilion = Colour.FromHex(0xD55E00);
    public static readonly Colour Sky = Colour.FromHex(0x56B4E9);
    public static readonly Colour Purple = Colour.FromHex(0xCC79A7);
    public static readonly Colour Yellow = Colour.FromHex(0xF0E442);
    public static readonly Colour Black = Colour.FromHex(0x1A1A1A);
    public static readonly Colour Grey = Colour.FromHex(0x808080);
    public static readonly Colour White = Colour.FromHex(0xFFFFFF);

    private static readonly Colour[] InOrder = [Blue, Orange, Green, Vermilion, Sky, Purple, Black, Yellow];

    public static int Count => InOrder.Length;

    /// <summary>The colour of a series. Colours repeat after eight; <see cref="Ink.Series"/> varies more.</summary>
    public static Colour At(int index) => InOrder[index % InOrder.Length];

    /// <summary>Dark to light, for series that have an order, such as ages or days.</summary>
    public static Colour Ordered(int index, int count) =>
        ColourScale.Viridis(count <= 1 ? 0 : 0.88 * index / (count - 1));
}

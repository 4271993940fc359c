namespace Shoal.Reports.Figures;

/// <summary>Panels in a grid, filled row by row, with one legend underneath.</summary>
internal sealed class Figure
{
    /// <summary>Without <paramref name="columns"/>, the grid is made about square.</summary>
    public Figure(IEnumerable<Panel> panels, int? columns = null)
    {
        Panels = [.. panels];
        ArgumentOutOfRangeException.ThrowIfZero(Panels.Count, nameof(panels));
        int usual = Panels.Count switch { 4 => 2, <= 9 => 3, _ => 4 };
        Columns = Math.Clamp(columns ?? usual, 1, Panels.Count);
    }

    public Figure(Panel panel)
        : this([panel])
    {
    }

    public IReadOnlyList<Panel> Panels { get; }

    public int Columns { get; }

    public int Rows => (Panels.Count + Columns - 1) / Columns;

    /// <summary>The height of each frame in pixels, on a figure 900 wide. The default suits the grid.</summary>
    public int? PanelHeight { get; init; }

    /// <summary>All panels show the same range of x.</summary>
    public bool SameX { get; init; }

    /// <summary>All panels show the same range of y.</summary>
    public bool SameY { get; init; }
}

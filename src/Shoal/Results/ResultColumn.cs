namespace Shoal.Results;

/// <summary>One column of a <see cref="ResultTable"/>. Cells are computed from the row index when asked for.</summary>
internal abstract record ResultColumn(string Name)
{
    /// <summary>NaN stands for an empty cell.</summary>
    internal sealed record Number(string Name, Func<int, double> At) : ResultColumn(Name);

    internal sealed record Whole(string Name, Func<int, long?> At) : ResultColumn(Name);

    internal sealed record Text(string Name, Func<int, string?> At) : ResultColumn(Name);

    internal sealed record Flag(string Name, Func<int, bool?> At) : ResultColumn(Name);

    internal sealed record Date(string Name, Func<int, DateOnly?> At) : ResultColumn(Name);
}

using Shoal.FoodWebs.Batches;

namespace Shoal.FoodWebs.Analyses;

/// <summary>An input and the values that it takes in a sweep.</summary>
internal sealed record SweepAxis(ColumnInput Input, double[] Values)
{
    public string Label => Input.Unit.Length > 0 ? $"{Input.Name} ({Input.Unit})" : Input.Name;

    public static SweepAxis Of(string input, params double[] values) => new(ColumnInputs.Find(input)!, values);

    public static double[] Even(double from, double to, int count) =>
        [.. Enumerable.Range(0, count).Select(i => i == count - 1 ? to : from + ((to - from) * i / (count - 1)))];

    public static double[] Geometric(double from, double to, int count) =>
        [from, .. Even(Math.Log(from), Math.Log(to), count)[1..^1].Select(Math.Exp), to];

    public string Describe(double value) =>
        $"{Input.Name} = {value:G6}{(Input.Unit == "1/yr" ? "/yr" : $" {Input.Unit}")}".TrimEnd();
}

/// <summary>The runs along a sweep's first axis, at one value of its second.</summary>
/// <param name="Across">The value of the second axis; NaN if there is none.</param>
/// <param name="Variant">How the line differs from the main one; empty for the main one.</param>
/// <param name="Cases">For each value of the first axis, the index of its case.</param>
internal sealed record SweepLine(double Across, string Variant, int[] Cases);

/// <summary>A plan of runs over one or two inputs.</summary>
internal sealed class Sweep(string name, SweepAxis along, SweepAxis? across)
{
    public const string WithoutSquid = "without squid";

    private readonly List<ColumnCase> _cases = [];
    private readonly List<SweepLine> _lines = [];

    public string Name => name;

    public SweepAxis Along => along;

    public SweepAxis? Across => across;

    public IReadOnlyList<ColumnCase> Cases => _cases;

    public IReadOnlyList<SweepLine> Lines => _lines;

    /// <summary>Every pair of values. With a warm or continued start, each run follows the one before it.</summary>
    public static Sweep Plain(string name, WaterColumn basis, SweepAxis along, SweepAxis? across, StartKind start)
    {
        var sweep = new Sweep(name, along, across);
        foreach (double value in across?.Values ?? [double.NaN])
        {
            sweep.AddLine(basis, value, "", start);
        }

        return sweep;
    }

    /// <summary>
    /// Adds a line whose runs start from the previous step of <paramref name="seeds"/>, or of itself.
    /// </summary>
    public SweepLine AddLine(
        WaterColumn basis, double acrossValue, string variant, StartKind start, SweepLine? seeds = null)
    {
        basis = across?.Input.With(basis, acrossValue) ?? basis;
        var line = new SweepLine(acrossValue, variant, new int[along.Values.Length]);
        for (int step = 0; step < line.Cases.Length; step++)
        {
            bool isCold = step == 0 || start == StartKind.Cold;
            line.Cases[step] = Add(new ColumnCase($"run{_cases.Count + 1}", along.Input.With(basis, along.Values[step]))
            {
                Analysis = name,
                Start = isCold ? StartKind.Cold : start,
                StartsFrom = isCold ? null : (seeds ?? line).Cases[step - 1],
            });
        }

        _lines.Add(line);
        return line;
    }

    /// <summary>Adds a run that is on no line, and returns its index.</summary>
    public int Add(ColumnCase run)
    {
        _cases.Add(run);
        return _cases.Count - 1;
    }
}

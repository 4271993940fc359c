using Shoal.Formats.Text;
using Shoal.Movement;

namespace Shoal.Formats.Seapodym;

/// <summary>Files that hold the forcing.</summary>
internal interface IForcingStore : IDisposable
{
    IEnumerable<string> Warnings { get; }

    /// <summary>The file, and the variable within it, for messages.</summary>
    string Describe(ForcingVariable variable);

    /// <summary>Reads one step on the model's grid, with NaN where it is missing.</summary>
    void Read(ForcingVariable variable, int step, double[] values);
}

/// <summary>Forcing from files of either format, checked as it is read.</summary>
internal sealed class StoredForcing(
    IForcingStore store, IReadOnlyList<ForcingVariable> variables, MovementSetup setup, OceanGrid grid) : IOceanForcing
{
    private readonly OceanFields _fields = ForcingVariable.NewFields(variables, grid);
    private readonly OrderedDictionary<string, string> _firstGaps = [];

    public IEnumerable<string> Warnings => _firstGaps.Count == 0
        ? store.Warnings
        : store.Warnings.Append(
            $"{Wording.List(_firstGaps.Keys, most: 3)}: values are missing where the mask has sea, first at " +
            $"{_firstGaps.GetAt(0).Value}. As in SEAPODYM they are read as 0.");

    public OceanFields Read(int step)
    {
        foreach (ForcingVariable variable in variables)
        {
            double[] values = variable.In(_fields);
            store.Read(variable, step, values);
            Clean(variable, setup.Start.AddMonths(step), values);
        }

        return _fields;
    }

    public void Dispose() => store.Dispose();

    private void Clean(ForcingVariable variable, ModelDate date, double[] values)
    {
        int layer = variable.Kind == ForcingKind.Forage
            ? setup.Species.Forage[variable.Index].DayLayer
            : variable.Index;
        ValueRange range = variable.Range;
        int firstGap = -1;
        for (int cell = 0; cell < values.Length; cell++)
        {
            bool isWater = layer < grid.Layers[cell];
            if (double.IsNaN(values[cell]))
            {
                firstGap = firstGap < 0 && isWater ? cell : firstGap;
                values[cell] = 0;
            }
            else if (isWater && range.Objection(values[cell]) is { } expected)
            {
                throw new InputException(
                    $"{store.Describe(variable)}, {date}, {grid.Extent.Describe(cell)}: found {values[cell]:G6}; " +
                    $"expected {Wording.Sentence(expected)}");
            }
        }

        if (firstGap >= 0)
        {
            _firstGaps.TryAdd(store.Describe(variable), $"{grid.Extent.Describe(firstGap)} on {date}");
        }
    }
}

using Shoal.Formats.NetCdf;
using Shoal.Formats.Text;
using Shoal.Movement;

namespace Shoal.Formats.Seapodym;

/// <summary>Forcing in one NetCDF file with a time for each month.</summary>
internal sealed class NetCdfStore : IForcingStore
{
    private readonly NetCdfFile _file;
    private readonly MovementSetup _setup;
    private readonly NetCdfPlacement _placement;
    private readonly NetCdfDimension _time;
    private readonly int[] _timeOfStep;
    private (NetCdfVariable? Variable, int Index, double[] Values) _slice = (null, 0, []);

    public NetCdfStore(string path, IEnumerable<ForcingVariable> variables, MovementSetup setup)
    {
        (_file, _setup) = (NetCdfFile.Open(path), setup);
        try
        {
            _placement = new NetCdfPlacement(_file, setup.Extent);
            NetCdfVariable time = _file.Require("time");
            _time = time.Dimensions is [{ Length: > 0 } only] ? only : throw time.Error("expected a list of times");
            _timeOfStep = TimesOfSteps(time);
            foreach (ForcingVariable variable in variables)
            {
                RequireUsable(variable);
            }
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public IEnumerable<string> Warnings => [];

    /// <summary>A map that does not change, with 0 where it is missing; null if the file has none.</summary>
    public static double[]? ReadMap(string path, string name, GridExtent grid, ValueRange range)
    {
        using var file = NetCdfFile.Open(path);
        if (file.Find(name) is not { } variable)
        {
            return null;
        }

        var placement = new NetCdfPlacement(file, grid);
        placement.RequireShape(variable);
        var map = new double[grid.CellCount];
        placement.Copy(variable, variable.ReadAll(), 0, map);
        return
        [
            .. map.Select((value, cell) => double.IsNaN(value) ? 0 : range.Objection(value) is { } expected
                ? throw variable.Error($"found {value:G6} at {grid.Describe(cell)}; expected {expected}")
                : value),
        ];
    }

    public string Describe(ForcingVariable variable) =>
        $"{_file.Path} ({variable.NetCdfName}{(variable.IsLayered ? $", layer {variable.Index}" : "")})";

    public void Read(ForcingVariable variable, int step, double[] values)
    {
        NetCdfVariable stored = _file.Require(variable.NetCdfName);
        ModelDate date = _setup.Start.AddMonths(step);
        NetCdfDimension first = stored.Dimensions[0];
        int index = first == _time ? _timeOfStep[step] : first.Length == 12 ? date.Month - 1 : date.Quarter - 1;
        if (_slice.Variable != stored || _slice.Index != index)
        {
            _slice = (stored, index, stored.ReadSlice(index));
        }

        _placement.Copy(stored, _slice.Values, variable.IsLayered ? variable.Index : 0, values);
    }

    public void Dispose() => _file.Dispose();

    private int[] TimesOfSteps(NetCdfVariable time)
    {
        int[] months = CfMonths.Of(time);
        ILookup<int, int> times = months.Index().ToLookup(pair => pair.Item, pair => pair.Index);
        return [.. Enumerable.Range(_setup.Start.MonthNumber, _setup.Months).Select(month => times[month].Count() switch
        {
            1 => times[month].First(),
            0 => throw new InputException(
                $"{_file.Path}: the forcing is too short. It runs from {Show(months.Min())} to {Show(months.Max())} " +
                $"and has no time in {Show(month)}. Change save_first_date or save_last_date."),
            int many => throw time.Error($"it has {many} times in {Show(month)}; expected monthly means"),
        })];

        static string Show(int month) => $"{month / 12}-{month % 12 + 1:D2}";
    }

    private void RequireUsable(ForcingVariable variable)
    {
        NetCdfVariable stored = _file.Require(variable.NetCdfName);
        _placement.RequireShape(stored, variable.IsLayered ? [_time.Name, "layer"] : [_time.Name]);
        bool isClimatology = variable.Kind == ForcingKind.Oxygen && stored.Dimensions[0].Length is 12 or 4;
        if (stored.Dimensions[0] != _time && !isClimatology)
        {
            throw stored.Error($"its first dimension is {stored.Dimensions[0].Name}; expected {_time.Name}");
        }

        if (variable.IsLayered && stored.Dimensions[1].Length != _setup.LayerCount)
        {
            throw stored.Error($"it has {stored.Dimensions[1].Length} layers, but nb_layer is {_setup.LayerCount}");
        }

        // Other wrong units show in the values.
        (string[] wrong, string expected) = variable.Kind switch
        {
            ForcingKind.Production => (["mg", "g", "kg", "mol"], "mmol m-2 day-1"),
            ForcingKind.Eastward or ForcingKind.Northward => (["cm", "km", "knot"], "m s-1"),
            ForcingKind.Forage => (["mg", "kg", "mmol", "mol"], "g m-2"),
            ForcingKind.Oxygen => (["mg", "mmol", "mol", "umol"], "ml l-1"),
            _ => (Array.Empty<string>(), ""),
        };
        if (wrong.Any(start => stored.Units?.TrimStart().StartsWith(start, StringComparison.Ordinal) == true))
        {
            throw stored.Error($"its units are {Wording.Quote(stored.Units)}; expected {expected}");
        }
    }
}

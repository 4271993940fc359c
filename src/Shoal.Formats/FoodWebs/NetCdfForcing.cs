using Shoal.FoodWebs;
using Shoal.FoodWebs.Batches;
using Shoal.Formats.NetCdf;
using Shoal.Formats.Text;

namespace Shoal.Formats.FoodWebs;

/// <summary>Reads water columns from NetCDF: a grid or a list of stations, constant or changing in time.</summary>
internal sealed class NetCdfForcing
{
    private readonly NetCdfFile _file;
    private readonly WaterColumn _basis;
    private readonly (ColumnInput Input, NetCdfField Field)[] _fields;
    private readonly NetCdfVariable? _longitude, _latitude;
    private readonly NetCdfDimension? _time;
    private readonly NetCdfDimension[] _space;

    private NetCdfForcing(NetCdfFile file, ColumnRequest request)
    {
        _file = file;
        List<(ColumnInput Input, NetCdfVariable Variable, double Factor)> sources = Sources(request.Variables);
        _basis = request.BasisFor(sources.Select(source => source.Input.Name));
        _longitude = Coordinate("degrees_east", "lon", "longitude");
        _latitude = Coordinate("degrees_north", "lat", "latitude");
        NetCdfDimension[] dimensions = [.. sources.SelectMany(s => s.Variable.Dimensions).DistinctBy(d => d.Name)];
        _time = Array.Find(dimensions, IsTime);
        HashSet<string> located =
            [.. new[] { _longitude, _latitude }.SelectMany(v => v?.Dimensions ?? []).Select(d => d.Name)];
        _space =
            Array.FindAll(dimensions, d => d.Name != _time?.Name && (located.Count == 0 || located.Contains(d.Name)));
        _fields =
            [.. sources.Select(
                source => (source.Input, Field(source.Input, source.Variable, source.Factor, request.Warn)))];

        InputCells.WarnOfAbsentForcing(file.Path, _basis, sources.Select(source => source.Input), request.Warn);
        foreach ((ColumnInput input, _) in _fields.Where(field => field.Input.Get(_basis) is not null))
        {
            throw new InputException($"{input.Name} is both a setting and a variable of {file.Path}; give only one.");
        }

        string[] unused =
        [
            .. file.Variables.Except([.. sources.Select(source => source.Variable), _longitude!, _latitude!])
                .Select(variable => variable.Name).Except(dimensions.Select(dimension => dimension.Name)),
        ];
        if (unused.Length > 0)
        {
            request.Reading.Note?.Invoke(
                $"{file.Path}: variables not used: {Wording.List(unused, 30)}; see --variable.");
        }
    }

    private int Steps => _time?.Length ?? 1;

    public static ColumnSource Read(string path, ColumnRequest request, bool changesInTime)
    {
        using var file = NetCdfFile.Open(path);
        var forcing = new NetCdfForcing(file, request);
        if (changesInTime != forcing.Steps > 1)
        {
            throw new InputException(changesInTime
                ? $"{path}: --forcing needs variables that change along a dimension of time."
                : $"{path}: the variables have {forcing.Steps} time steps; run them with --forcing.");
        }

        List<ColumnCase> cases =
            forcing.Cases(changesInTime ? NetCdfAxes.StepsInYears(file.Require(forcing._time!.Name)) : null);
        LonLatGrid? grid = request.CellSize is null ? NetCdfAxes.Grid(forcing._longitude, forcing._latitude) : null;
        return cases.Count > 0
            ? ColumnSource.OnGrid(cases, grid, request.CellSize)
            : throw new InputException($"{path}: every cell is land or missing.");
    }

    private List<ColumnCase> Cases(int[]? stepsInYear)
    {
        long count = _space.Aggregate(1L, (product, dimension) => product * dimension.Length);
        if (count > 100_000_000)
        {
            throw new InputException(
                $"{_file.Path}: the variables span {count} cells; at most 100 million can be read.");
        }

        NetCdfField? longitudes =
            _longitude is null || _latitude is null ? null : new NetCdfField(_longitude, _space, null);
        NetCdfField? latitudes = longitudes is null ? null : new NetCdfField(_latitude!, _space, null);
        List<ColumnCase> cases = [];
        foreach (int cell in Enumerable.Range(0, (int)count).Where(cell => !IsLand(cell)))
        {
            cases.Add(new ColumnCase($"{(stepsInYear is null ? "cell" : "site")}{cell + 1}", ColumnAt(cell, 0))
            {
                Location = longitudes is null ? null : Location(longitudes.At(cell), latitudes!.At(cell)),
                Problem = MissingInput(cell) is { } missing ? $"{missing.Name} is missing." : null,
                Forcing = stepsInYear is null ? null : new Forcing(
                    stepsInYear[0] switch { 12 => "month", >= 360 and <= 366 => "day", _ => "step" },
                    stepsInYear,
                    step => ColumnAt(cell, step)),
            });
        }

        return cases;
    }

    private (double, double) Location(double longitude, double latitude) =>
        (Checked(longitude, _longitude!, InputCells.Longitudes), Checked(latitude, _latitude!, InputCells.Latitudes));

    private static double Checked(double value, NetCdfVariable variable, ValueRange range) =>
        range.Objection(value) is { } expected ? throw variable.Error($"found {value}; expected {expected}") : value;

    /// <summary>Land has no depth, or none of the other inputs.</summary>
    private bool IsLand(int cell) =>
        _fields.Any(f => f.Input.Name == "depth" && f.Field.At(cell) is double.NaN or 0)
        || (_fields.Any(f => f.Input.Name != "depth")
            && _fields.All(f => f.Input.Name == "depth" || double.IsNaN(f.Field.At(cell))));

    private ColumnInput? MissingInput(int cell) => _fields
        .Where(f => !InputCells.MayBeMissing(f.Input) && f.Input.AppliesTo(_basis))
        .FirstOrDefault(f => Enumerable.Range(0, Steps).Any(step => double.IsNaN(f.Field.At(cell, step)))).Input;

    private WaterColumn ColumnAt(int cell, int step) => _fields.Aggregate(
        _basis, (column, f) =>
            f.Field.At(cell, step) is var value && double.IsNaN(value) ? column : f.Input.Set(column, value));

    private bool IsTime(NetCdfDimension dimension) => dimension.Name.Equals("time", StringComparison.OrdinalIgnoreCase)
        || _file.Find(dimension.Name)?.Units?.Contains(" since ", StringComparison.Ordinal) == true;

    private NetCdfVariable? Coordinate(string units, params string[] names) =>
        _file.Find(names) ?? _file.Variables.FirstOrDefault(variable => variable.Units == units);

    private NetCdfField Field(ColumnInput input, NetCdfVariable variable, double factor, Action<string> warn)
    {
        (double scale, double offset) = (1, 0);
        if (variable.Units is { Length: > 0 } units)
        {
            (scale, offset) = ForcingUnits.Conversion(units, input.Unit) ?? throw variable.Error(
                $"its unit is {Wording.Quote(units)}; "
                + $"expected {input.Unit}{(input.Unit.StartsWith('g') ? " of wet weight" : "")}, "
                + "or a unit that converts to it");
        }
        else if (input.Unit.Length > 0)
        {
            warn($"{_file.Path}: the variable '{variable.Name}' declares no unit; it is taken to be in {input.Unit}.");
        }

        var field = new NetCdfField(variable, _space, _time) { Conversion = (factor * scale, factor * offset) };
        if (input.Unit.StartsWith("g/m²", StringComparison.Ordinal) && field.ZeroSlightNegatives() is > 0 and int count)
        {
            warn($"{_file.Path}: {count} slightly negative values of '{variable.Name}' are read as 0.");
        }

        return field;
    }

    private List<(ColumnInput, NetCdfVariable, double)> Sources(IReadOnlyList<string> mappings)
    {
        List<(ColumnInput Input, NetCdfVariable, double)> sources = [.. mappings.Select(Mapped)];
        foreach (ColumnInput input in ColumnInputs.All.Where(input => input.Unit != "yr" && input.Name != "region"))
        {
            if (!sources.Exists(source => source.Input == input)
                && _file.Find(InputCells.NamesOf(input)) is { } variable)
            {
                sources.Add((input, variable, 1));
            }
        }

        return sources.Count > 0 ? sources : throw new InputException(
            $"{_file.Path}: no variable is named as an input (szprod, lzprod, dfbot, depth, Tp and so on); "
            + "see --variable.");
    }

    private (ColumnInput, NetCdfVariable, double) Mapped(string mapping)
    {
        string[] parts = mapping.Split(['=', '*'], StringSplitOptions.TrimEntries);
        double factor = 1;
        return parts.Length is 2 or 3 && ColumnInputs.Find(parts[0]) is { } input
            && (parts.Length == 2 || NumberParser.TryPlain(parts[1], out factor))
            ? (input, _file.Require(parts[^1]), factor)
            : throw new InputException(
                $"--variable: found {Wording.Quote(mapping)}; expected INPUT=VARIABLE or INPUT=FACTOR*VARIABLE.");
    }
}

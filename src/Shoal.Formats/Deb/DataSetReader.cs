using Shoal.Deb;
using Shoal.Deb.Calibration;
using Shoal.Formats.Configuration;
using Shoal.Formats.Tables;
using Shoal.Formats.Text;

namespace Shoal.Formats.Deb;

/// <summary>Reads one data set of a calibration file, with its points in place or in a table.</summary>
/// <param name="set">The set's declaration.</param>
/// <param name="allSets">Every set of the file, some of which may share a table with this one.</param>
/// <param name="options">How to read tables.</param>
internal sealed class DataSetReader(Settings set, IReadOnlyList<Settings> allSets, ReadOptions options)
{
    /// <summary>Longer than any fish.</summary>
    private const double LongestCm = 2000;

    public DataSet Read()
    {
        DebDocument.AllowRemarks(set);
        DataKind kind = DataKind.Parse(set.RequiredText("kind")) ?? throw set.Error("kind", DataKind.Choices);
        (DataUnit xUnit, DataUnit yUnit) = Units(kind);
        ValueRange? xRange = kind.X == Against.Nothing ? null : RangeOf(kind.X, xUnit);
        ValueRange yRange = kind.Y == Measured.Length ? RangeOf(Against.Length, yUnit) : ValueRange.NonNegative;
        Points points =
            set.OptionalPath("file") is { } path ? FromTable(path, xRange, yRange) : InPlace(xRange, yRange);
        if (!(DataSet.Sum(points.Y) > 0))
        {
            throw set.Error(set.Has("file") ? "file" : "y", "at least one observation above 0");
        }

        LifeEvent? lifeEvent = Event(kind);
        string? food = set.OptionalText("f"), shape = set.OptionalText("shape");
        bool isKnownFood = food is not null && food != "f" && !food.StartsWith("f_", StringComparison.Ordinal);
        return new DataSet(set.OptionalText("name") ?? $"{kind.Label} {lifeEvent?.Label()}".Trim(), kind, points.Y)
        {
            X = points.X,
            Weights = Weights(points),
            XUnit = xUnit,
            YUnit = yUnit,
            Event = lifeEvent,
            TemperatureC = kind.NeedsTemperature
                ? set.RequiredNumber("temperature_c", ValueRange.WaterCelsius)
                : set.OptionalNumber("temperature_c", ValueRange.WaterCelsius) ?? double.NaN,
            Food = isKnownFood
                ? set.RequiredNumber(
                    "f", new("a scaled food level above 0, or a name that starts with f_", f => f is > 0 and <= 5))
                : null,
            FoodParameter = isKnownFood ? "f" : food ?? "f",
            ShapeParameter = shape is null or "del_M" ? null
                : shape.StartsWith("del_", StringComparison.Ordinal) ? shape
                : throw set.Error("shape", "a name that starts with del_"),
        };
    }

    private static ValueRange RangeOf(Against quantity, DataUnit unit) => quantity switch
    {
        Against.Temperature => ValueRange.WaterCelsius with
        {
            Contains = value => ValueRange.WaterCelsius.Contains(unit.ToModel(value)),
        },
        Against.Length => new ValueRange(
            $"a length above 0 and below {unit.FromModel(LongestCm):G6} {unit.Name}",
            value => value > 0 && unit.ToModel(value) < LongestCm,
            value => value > 0 ? "Is it in a smaller unit? Say so with 'unit'." : null),
        Against.WetWeight => ValueRange.Positive,
        _ => ValueRange.NonNegative,
    };

    private (DataUnit X, DataUnit Y) Units(DataKind kind)
    {
        DataUnit Among(IReadOnlyList<DataUnit> known, string? name) => name is null ? known[0]
            : known.FirstOrDefault(unit => unit.Name == DataUnit.Spelling(name)) ?? throw set.Error(
                "unit", $"one of {string.Join(", ", known.Select(unit => unit.Name))} in place of "
                + $"{Wording.Quote(name)}");

        string[]? names = set.Texts("unit");
        bool hasX = kind.X != Against.Nothing;
        return names is not null && names.Length != (hasX ? 2 : 1)
            ? throw set.Error("unit", hasX ? "two units, those of x and of y" : "one unit")
            : (Among(DataUnit.For(kind.X), hasX ? names?[0] : null), Among(DataUnit.For(kind.Y), names?[^1]));
    }

    private LifeEvent? Event(DataKind kind)
    {
        string? name = set.OptionalChoice(
            "event", "egg", "hatch", "birth", "metamorphosis", "thermogenesis", "puberty", "ultimate");
        LifeEvent? given = name is null ? null : Enum.Parse<LifeEvent>(name, ignoreCase: true);
        if (given is not null && (!kind.NeedsEvent || given != (kind.ImpliedEvent ?? given)))
        {
            throw set.Error("event", $"no event for the kind {kind.Label}");
        }

        LifeEvent? found =
            given ?? kind.ImpliedEvent ?? (kind.Y == Measured.ReproductionRate ? LifeEvent.Ultimate : null);
        LifeEvent earliest = kind.Y switch
        {
            Measured.WetWeight or Measured.DryWeight => LifeEvent.Egg,
            Measured.Age or Measured.Length => LifeEvent.Hatch,
            Measured.FeedConversion => LifeEvent.Birth,
            Measured.TimeSinceBirth => LifeEvent.Metamorphosis,
            _ => LifeEvent.Puberty,
        };
        LifeEvent latest = kind.Y is Measured.Age or Measured.TimeSinceBirth or Measured.FeedConversion
            ? LifeEvent.Puberty
            : LifeEvent.Ultimate;
        return !kind.NeedsEvent ? null
            : found >= earliest && found <= latest ? found
            : throw set.Error(
                "event", $"an event from {earliest.Label()} to {latest.Label()} for the kind {kind.Label}");
    }

    private double[] Weights(Points points)
    {
        double? total = set.OptionalNumber("weight", ValueRange.NonNegative);
        return points.Weights is null ? DataSet.EqualWeights(points.Y.Length, total ?? 1)
            : total is null ? points.Weights
            : throw set.Error("weight", "either a weight for the set or weights for its points");
    }

    private Points InPlace(ValueRange? xRange, ValueRange yRange)
    {
        double[] y = set.Numbers("y", yRange) ?? throw set.Error("y", "the observations, or a 'file' that holds them");
        double[] x = xRange is null ? [] : set.Numbers("x", xRange) ?? [];
        double[]? weights = set.Numbers("weights", ValueRange.NonNegative);
        if (xRange is null && set.Take("x") is { Items: not [] })
        {
            throw set.Error("x", "no x for a kind that is measured at an event");
        }

        return xRange is not null && x.Length != y.Length ? throw set.Error("x", $"{y.Length} values, one for each y")
            : weights is not null && weights.Length != y.Length ? throw set.Error(
                "weights", $"{y.Length} values, one for each y")
            : new Points(x, y, weights);
    }

    private Points FromTable(string path, ValueRange? xRange, ValueRange yRange)
    {
        string xName = xRange is null ? "" : set.Text("x_column", "x"), yName = set.Text("y_column", "y");
        string? weightName = set.OptionalText("weights_column");
        ReadOptions own = options with { Sheet = set.OptionalText("sheet") ?? options.Sheet };
        using var table = TableReader.Open(path, own, xName, yName, weightName ?? "");
        TableColumn? xColumn = xRange is null ? null : table.Require(xName);
        TableColumn? weightColumn = weightName is null ? null : table.Require(weightName);
        TableColumn yColumn = table.Require(yName);
        MarkSharedColumns(table);

        List<double> x = [], y = [], weights = [];
        while (table.Read())
        {
            if (!table.IsMissing(yColumn) && (xColumn is null || !table.IsMissing(xColumn)))
            {
                y.Add(table.Number(yColumn, yRange));
                x.AddRange(xColumn is null ? [] : [table.Number(xColumn, xRange)]);
                weights.AddRange(weightColumn is null ? [] : [table.Number(weightColumn, ValueRange.NonNegative)]);
            }
        }

        if (y.Count < table.RowCount)
        {
            options.Note?.Invoke(
                $"{path}: rows left out of '{yColumn.Name}' for an empty cell: {table.RowCount - y.Count}.");
        }

        return new Points([.. x], [.. y], weightColumn is null ? null : [.. weights]);
    }

    /// <summary>Keeps the columns that other sets read from being listed as unused.</summary>
    private void MarkSharedColumns(TableReader table)
    {
        foreach (Settings other in allSets.Where(other => other.OptionalPath("file") == table.Path))
        {
            table.Find(other.Take("x_column")?.Text ?? "x");
            table.Find(other.Take("y_column")?.Text ?? "y");
            table.Find(other.Take("weights_column")?.Text ?? "y");
        }
    }

    private sealed record Points(double[] X, double[] Y, double[]? Weights);
}

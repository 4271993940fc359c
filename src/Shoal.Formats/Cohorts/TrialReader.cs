using Shoal.Cohorts;
using Shoal.Formats.Tables;
using Shoal.Formats.Text;

namespace Shoal.Formats.Cohorts;

/// <summary>Reads the weighings of a feeding trial.</summary>
public static class TrialReader
{
    /// <summary>
    /// Reads a long table (<c>id,treatment,day,mass_g</c>) or a wide one (<c>id,treatment,mass_g_d0,mass_g_d91</c>).
    /// </summary>
    /// <exception cref="InputException">The file cannot be read as a trial; the message names the line.</exception>
    public static FeedingTrial Read(string path) => Read(path, ReadOptions.Default, TrialColumns.Usual, null);

    internal static FeedingTrial Read(string path, ReadOptions options, TrialColumns columns, double? binDays)
    {
        using var table = TableReader.Open(path, options, columns.AllNames);
        List<Weighing> weighings = new TrialRows(table, columns, options).ReadAll();
        try
        {
            return new FeedingTrial(weighings, binDays);
        }
        catch (InputException refusal)
        {
            throw new InputException($"{path}: {refusal.Message}", refusal);
        }
    }

    private sealed class TrialRows(TableReader table, TrialColumns columns, ReadOptions options)
    {
        private const double HeaviestG = 2e6;

        private static readonly ValueRange Days = new(
            "a day from -10000 to 20000, counted from the trial's start",
            day => day is >= -10_000 and <= 20_000,
            day => day > 20_000 ? "Is it a date? Name that column 'date'." : null);

        private static readonly ValueRange Masses = new(
            "a mass above 0",
            mass => mass > 0,
            mass => mass <= 0 ? "Leave the cell empty if the fish was not weighed." : null);

        private readonly TableColumn _id = columns.Require(table, TrialColumns.Id);
        private readonly TableColumn? _treatment = columns.Find(table, TrialColumns.Treatment);
        private readonly TableColumn? _tank = columns.Find(table, TrialColumns.Tank);
        private readonly TableColumn? _removal = columns.Find(table, TrialColumns.Removal);
        private readonly TableColumn? _temperature = columns.Find(table, TrialColumns.Temperature);
        private readonly Dictionary<string, Fate> _fates = [];
        private readonly List<Weighing> _weighings = [];
        private int _rowsWithoutMass;

        public List<Weighing> ReadAll()
        {
            TableColumn? date = columns.Chosen.ContainsKey(TrialColumns.Date)
                ? columns.Find(table, TrialColumns.Date)
                : null;
            TableColumn? day = date is null ? columns.Find(table, TrialColumns.Day) : null;
            List<DayColumn> wide = day is null ? columns.ByDay(table, TrialColumns.Mass) : [];
            if (wide.Count > 0)
            {
                ReadWide(wide, columns.ByDay(table, TrialColumns.Intake));
            }
            else
            {
                ReadLong(day, day is not null ? null : columns.Find(table, TrialColumns.Date) ?? throw columns.Missing(
                    table, TrialColumns.Day, " or 'date', or a mass column for each day such as 'mass_g_d91'"));
            }

            Note(_treatment is null, "there is no treatment column, so all fish are taken as one treatment, 'all'.");
            Note(_rowsWithoutMass > 0, $"{_rowsWithoutMass} rows have no mass, and count as not weighed.");

            // A fish's fate often stands on a last row that has no mass.
            return _fates.Count == 0
                ? _weighings
                : _weighings.ConvertAll(weighing => weighing with { Fate = _fates.GetValueOrDefault(weighing.FishId) });
        }

        private void ReadLong(TableColumn? day, TableColumn? date)
        {
            TableColumn mass = columns.Require(table, TrialColumns.Mass);
            TableColumn? intake = columns.Find(table, TrialColumns.Intake);
            TableColumn? census = columns.Find(table, TrialColumns.Census);
            double massUnitG = TrialColumns.GramsPerUnit(mass.Name);
            double intakeUnitG = TrialColumns.GramsPerUnit(intake?.Name ?? "");
            Note(
                massUnitG == 1 && !ColumnNames.Normalise(mass.Name).EndsWith('g'),
                $"{Wording.Quote(mass.Name)} is taken as grams.");
            while (table.Read())
            {
                ReadFate();
                if (Grams(mass, massUnitG) is { } massG)
                {
                    double when = day is not null ? table.Number(day, Days) : table.Date(date!).DayNumber;
                    Add(
                        when,
                        massG,
                        intakeUnitG * table.OptionalNumber(intake, ValueRange.NonNegative),
                        table.OptionalText(census));
                }
                else
                {
                    _rowsWithoutMass++;
                }
            }

            if (day is null && _weighings.Count > 0)
            {
                CountDaysFromFirstDate();
            }
        }

        private void ReadWide(List<DayColumn> masses, List<DayColumn> intakes)
        {
            while (table.Read())
            {
                ReadFate();
                int before = _weighings.Count;
                foreach (DayColumn mass in masses)
                {
                    if (Grams(mass.Column, mass.GramsPerUnit) is { } massG)
                    {
                        DayColumn? intake = intakes.Find(column => column.Day == mass.Day);
                        Add(
                            mass.Day,
                            massG,
                            intake?.GramsPerUnit * table.OptionalNumber(intake?.Column, ValueRange.NonNegative),
                            null);
                    }
                }

                _rowsWithoutMass += _weighings.Count == before ? 1 : 0;
            }
        }

        private void Add(double day, double massG, double? intakeG, string? census)
        {
            Weighing? last = _weighings.Count > 0 ? _weighings[^1] : null;
            string treatment = _treatment is null ? "all" : Label(_treatment, last?.Treatment);
            _weighings.Add(new Weighing(Label(_id, last?.FishId), treatment, day, massG)
            {
                Tank = table.IsMissing(_tank) ? null : Label(_tank, last?.Tank),
                FeedIntakeG = intakeG,
                TemperatureC = table.OptionalNumber(_temperature, ValueRange.WaterCelsius),
                Census = census,
                Line = table.Line,
            });
        }

        /// <summary>Neighbouring rows mostly repeat their labels, and then share one string.</summary>
        private string Label(TableColumn column, string? last) =>
            last is not null && table.Span(column).SequenceEqual(last) ? last : table.Text(column);

        private double? Grams(TableColumn column, double unitG) => (unitG * table.OptionalNumber(column, Masses)) switch
        {
            > HeaviestG => throw table.Error(column, "a mass of at most 2 tonnes. Is it in milligrams?"),
            var massG => massG,
        };

        private void ReadFate()
        {
            switch (table.IsMissing(_removal) ? "" : table.Text(_removal).ToLowerInvariant())
            {
                case "" or "alive" or "survived" or "none" or "no":
                    break;
                case "died" or "dead" or "death" or "mortality" or "mort":
                    _fates[table.Text(_id)] = Fate.Died;
                    break;
                case "culled" or "cull" or "removed" or "sampled" or "harvested" or "euthanised" or "euthanized":
                    _fates[table.Text(_id)] = Fate.Removed;
                    break;
                case var other:
                    Note(true, $"the removal {Wording.Quote(other)} counts as neither 'died' nor 'culled'.");
                    break;
            }
        }

        private void CountDaysFromFirstDate()
        {
            double first = _weighings.Min(weighing => weighing.Day);
            Note(true, $"day 0 is the earliest date, {DateOnly.FromDayNumber((int)first):O}.");
            for (int i = 0; i < _weighings.Count; i++)
            {
                _weighings[i] = _weighings[i] with { Day = _weighings[i].Day - first };
            }
        }

        private void Note(bool applies, string note)
        {
            if (applies)
            {
                options.Note?.Invoke($"{table.Path}: {note}");
            }
        }
    }
}

using Shoal.Formats.Tables;
using Shoal.Wisconsin;

namespace Shoal.Formats.Wisconsin;

/// <summary>A table with a run to a row, in Shoal's layout or as a design file of Fish Bioenergetics 4.0.</summary>
internal sealed class RunsFile
{
    private const int MostDays = 100_000;

    // Shoal's name for each column, then the design file's.
    private static readonly Dictionary<string, string> DesignNames = new()
    {
        ["run"] = "Run_Name",
        ["row"] = "Species_Num",
        ["species"] = "Species_txt",
        ["initial_g"] = "Initial_W",
        ["mode"] = "fit.to",
        ["target"] = "fit.to.value",
        ["first_day"] = "First_day",
        ["last_day"] = "Last_day",
        ["initial_number"] = "N_indiv",
        ["temperature"] = "T_File",
        ["diet"] = "Diet_File",
        ["prey_energy"] = "Prey_E_File",
        ["indigestible"] = "Indigest_Prey_File",
        ["predator_energy"] = "Pred_E_File",
        ["mortality"] = "Mort_File",
        ["spawning"] = "Reprod_File",
    };

    private static readonly string[] Needed =
        ["initial_g", "mode", "target", "last_day", "temperature", "diet", "prey_energy"];
    private static readonly string[] Switches =
        ["calc.pop_mort", "calc.spawn", "calc.nut", "calc.contaminant", "Use_Thermoregulation"];

    private readonly TableReader _table;
    private readonly Dictionary<string, TableColumn?> _columns = [];
    private readonly Action<string> _warn;

    private RunsFile(TableReader table, Action<string> warn)
    {
        (_table, _warn) = (table, warn);
        foreach ((string name, string alias) in DesignNames)
        {
            _columns[name] = Needed.Contains(name) ? table.Require(name, alias) : table.Find(name, alias);
        }

        foreach (string name in Switches.Append("Oxycal"))
        {
            _columns[name] = table.Find(name);
        }

        _columns["species"] ??= _columns["row"] is null ? table.Require("species", "row") : null;
    }

    /// <param name="path">The table.</param>
    /// <param name="species">The table that its rows and names refer to.</param>
    /// <param name="series">The folder of the files that it names.</param>
    /// <param name="joulesPerGramOxygen">For runs without an Oxycal of their own.</param>
    /// <param name="reading">How tables are read.</param>
    /// <param name="warn">Hears of what bears on the results.</param>
    public static List<WisconsinRun> Read(
        string path,
        SpeciesTable species,
        SeriesFiles series,
        double joulesPerGramOxygen,
        ReadOptions reading,
        Action<string> warn)
    {
        using var table = TableReader.Open(path, reading, [.. DesignNames.Keys, .. DesignNames.Values]);
        var file = new RunsFile(table, warn);
        List<WisconsinRun> runs = [];
        HashSet<string> names = [];
        while (table.Read())
        {
            WisconsinRun run = file.Run(file.Species(species), series, joulesPerGramOxygen);
            if (!names.Add(run.Name))
            {
                warn($"{path}: several runs are named '{run.Name}'; the later ones have their line added to the name.");
                run = run with { Name = $"{run.Name} (line {table.Line})" };
            }

            runs.Add(run);
        }

        return runs;
    }

    private WisconsinRun Run(WisconsinSpecies species, SeriesFiles series, double joulesPerGramOxygen)
    {
        RefuseWhatIsNotModelled();
        int first = _table.OptionalWhole(_columns["first_day"], ValueRange.Between(0, MostDays)) ?? 1;
        return new WisconsinRun(
            Text("run") ?? $"{_table.RowCount}",
            species,
            _table.Number(Column("initial_g"), ValueRange.Positive),
            ModeNames.Parse(_table.Text(Column("mode")))
                ?? throw _table.Error(Column("mode"), $"one of {string.Join(", ", ModeNames.All)}"),
            _table.Number(Column("target"), ValueRange.NonNegative),
            first,
            _table.Whole(Column("last_day"), ValueRange.Between(first, MostDays)),
            Inputs(species, series))
        {
            InitialNumber = _table.OptionalNumber(_columns["initial_number"], ValueRange.Positive) ?? 1,
            JoulesPerGramOxygen =
                _table.OptionalNumber(_columns["Oxycal"], ValueRange.Between(5000, 30_000)) ?? joulesPerGramOxygen,
        };
    }

    private WisconsinInputs Inputs(WisconsinSpecies species, SeriesFiles series)
    {
        var inputs = new WisconsinInputs(
            series.Temperature(_table.Text(Column("temperature"))),
            series.Diet(_table.Text(Column("diet"))),
            series.PreyEnergy(_table.Text(Column("prey_energy"))))
        {
            Indigestible = Text("indigestible") is { } indigestible ? series.Indigestible(indigestible) : null,
            PredatorEnergy = Text("predator_energy") is { } energy ? series.PredatorEnergy(energy) : null,
            Mortality = Flag("calc.pop_mort") != false && Text("mortality") is { } deaths
                ? series.Mortality(deaths)
                : null,
            Spawning = Flag("calc.spawn") != false && Text("spawning") is { } spawning
                ? series.Spawning(spawning)
                : null,
        };
        if ((Flag("calc.pop_mort") == true && inputs.Mortality is null)
            || (Flag("calc.spawn") == true && inputs.Spawning is null))
        {
            throw _table.Error($"the run of {species.Name} asks for mortality or spawning but names no file for it");
        }

        return inputs;
    }

    private WisconsinSpecies Species(SpeciesTable table)
    {
        (int? row, string? name) = (_table.OptionalWhole(_columns["row"]), Text("species"));
        WisconsinSpecies species;
        try
        {
            species = row is null
                ? table.Find(name ?? throw new InputException("The run has no species."))
                : table.Find(row.Value);
        }
        catch (InputException unknown)
        {
            throw _table.Error(unknown.Message);
        }

        if (row is not null && name is not null && !SpeciesTable.SameName(name, species.Name))
        {
            _warn($"{_table.Path}, line {_table.Line}: row {row} is {species.Name}, not {name}. The row is used.");
        }

        return species;
    }

    private void RefuseWhatIsNotModelled()
    {
        if (Flag("Use_Thermoregulation") == true)
        {
            throw _table.Error(
                Column("Use_Thermoregulation"), "FALSE. Put the temperatures that the fish meets in its file");
        }

        if (Flag("calc.nut") == true || Flag("calc.contaminant") == true)
        {
            _warn(
                $"{_table.Path}: nutrients and contaminants are not modelled; growth and consumption do not "
                + "depend on them.");
        }
    }

    private TableColumn Column(string name) => _columns[name]!;

    private string? Text(string name) => _table.OptionalText(_columns[name]);

    private bool? Flag(string name) => _table.OptionalFlag(_columns[name]);
}

using Shoal.Cli.Hosting;
using Shoal.Deb;
using Shoal.Deb.Calibration;
using Shoal.Formats.Deb;
using Shoal.Formats.Text;

namespace Shoal.Cli.Deb;

/// <summary>Settles a calibration's model, start values and free parameters from its file and the options.</summary>
internal sealed class CalibrationSetup(Run run, CalibrationFile file)
{
    private static readonly CommandOption<string?> Model = CommandOption.OptionalChoice(
        "--model",
        "The model to fit. [default: that of the file or of the start values, or else abj]",
        "abj", "std", "yellowfin");

    private static readonly CommandOption<string[]> Free = CommandOption.Texts(
        "--free", "NAMES", "The parameters to estimate, or none to measure the fit of the start values. [default: the "
        + "file's list, or the usual ones]");

    private static readonly CommandOption<string[]> Fix =
        CommandOption.Texts("--fix", "NAMES", "Parameters to hold at their start values.");

    // Parameters whose start value is Shoal's guess, and which therefore mean nothing unless they are estimated.
    private readonly List<string> _guessed = [];

    public static IReadOnlyList<CommandOption> Options { get; } =
    [
        SpeciesOptions.Species with
        {
            Help = "Start from this built-in species, or this one of --parameters. [default: the file's values, or "
                + "else a guess]",
        },
        SpeciesOptions.Parameters, SpeciesOptions.Edition, Model, Free, Fix,
    ];

    public CalibrationProblem Problem()
    {
        SpeciesEntry? given = SpeciesOptions.Entry(run);
        DebSpecies? chosen = given?.ToSpecies(run.Value(SpeciesOptions.Species), [])
            ?? (run.Value(SpeciesOptions.Species) is { } name ? DebSpecies.Published(name) : null);
        DebModel? asked = run.Value(Model) is { } label ? DebModelNames.Parse(label) : null;
        if (chosen is not null && (asked ?? chosen.Model) != chosen.Model)
        {
            throw new InputException(
                $"--model: the start values of {chosen.Name} are for the {chosen.Model.Label()} model.");
        }

        DebParameters values = chosen?.CopyValues() ?? ValuesOfFile(asked);
        Dictionary<string, double> changes = SpeciesOptions.Changes(run.Settings, values.Model);
        values.Set(changes);
        _guessed.RemoveAll(changes.ContainsKey);
        values.FillDefaults();
        if (values.Fault() is { } fault)
        {
            throw new InputException($"The start values are not feasible. {fault}");
        }

        _guessed.AddRange(StartValues.AddWhatTheDataNeed(values, file.Data));
        var start = new Trial(values, Extras(values, given));
        string species = file.Entry.Name ?? chosen?.Name ?? Path.GetFileNameWithoutExtension(file.Entry.Origin);
        var problem = new CalibrationProblem(
            species, start, FreeParameters(start), file.Data, file.PseudoData ?? PseudoDatum.DefaultsFor(values.Model));
        CheckNames(problem);
        SpeciesOptions.Record(run.Settings, species, values);
        run.Settings.Record(Free.Key, problem.Free.ToArray());
        return problem;
    }

    /// <summary>The file's own values, with any gaps filled from a published set or a guess.</summary>
    private DebParameters ValuesOfFile(DebModel? asked)
    {
        SpeciesEntry entry = file.Entry;
        DebSpecies? published = entry.Name is null ? null : PublishedSpecies.Find(entry.Name);
        DebModel model = asked ?? entry.Model ?? published?.Model ?? DebModel.Abj;
        if (model != (entry.Model ?? model))
        {
            entry = entry with { Values = new(entry.Values.Where(pair => StartValues.CarriesOver(pair.Key, model))) };
        }

        DebParameters own = entry.Over(new DebParameters(model));
        own.FillDefaults();
        if (own.IsComplete)
        {
            return own;
        }

        published = model == DebModel.Yellowfin ? DebSpecies.Yellowfin : published?.Model == model ? published : null;
        DebParameters underlying =
            published?.CopyValues() ?? StartValues.Guess(model, file.Data, own[DebSymbol.DryDensity]);
        run.Note($"Start values that {entry.Origin} does not give are " + (published is null
            ? "guessed from the data, with T_A = 8000 K and k_J = 0.002/d."
            : $"those of {published.Name} ({published.Source})."));
        if (published is null)
        {
            _guessed.AddRange(StartValues.Guessed.Where(
                name => underlying.Has(DebSymbol.Named(name)!) && !entry.Values.ContainsKey(name)));
        }

        return entry.Over(underlying);
    }

    /// <summary>The food levels and shapes that the data sets name.</summary>
    private Dictionary<string, double> Extras(DebParameters values, SpeciesEntry? given)
    {
        var extras = new Dictionary<string, double>();
        IEnumerable<string?> names = file.Entry.Values.Keys
            .Concat(file.Data.SelectMany(set => new[] { set.FoodParameter, set.ShapeParameter }));
        foreach (string name in names.OfType<string>().Where(SpeciesEntry.IsExtra).Distinct())
        {
            SpeciesEntry source = given is not null && given.Values.ContainsKey(name) ? given : file.Entry;
            double stated = source.Values.GetValueOrDefault(name);
            double guess =
                name[0] == 'f' ? values[DebSymbol.Food] : new DebEngine(values).Shape(double.PositiveInfinity);
            extras[name] = run.Settings.Number(name, stated > 0 ? stated : guess, ValueRange.Positive);
            if (stated == 0 && !run.Settings.Has(name))
            {
                _guessed.Add(name);
            }
        }

        return extras;
    }

    private List<string> FreeParameters(Trial start)
    {
        bool listApplies = (file.Entry.Model ?? start.Model.Model) == start.Model.Model;
        List<string> free = run.Value(Free) switch
        {
            ["none"] => [],
            [] => [.. (listApplies ? file.Free : null) ?? StartValues.UsualFree(start, file.Data)],
            var named => [.. named],
        };
        foreach (string name in run.Value(Fix))
        {
            RequireParameter(start, name, Fix.Name);
            free.RemoveAll(other => other == name || (name, other) is ("z", "p_Am") or ("p_Am", "z"));
        }

        if (free.Contains("z") && free.Contains("p_Am"))
        {
            throw new InputException("Estimate p_Am or z, not both: p_Am = z p_M/kap.");
        }

        foreach (string name in free.Concat(run.Value(Fix)).Where(name => name is "z" or "p_Am"))
        {
            // Whichever of the two is named becomes the parameter, and the other follows from it.
            start[name] = start[name];
        }

        return [.. free.Distinct()];
    }

    private void CheckNames(CalibrationProblem problem)
    {
        Trial start = problem.Start;
        foreach (string name in problem.Free)
        {
            RequireParameter(start, name, "The free parameters");
            if (!double.IsFinite(new SearchAxis(name).Encode(start[name])))
            {
                throw new InputException(
                    $"{name} cannot be estimated from {start[name]}, the end of its range; start it inside.");
            }
        }

        foreach (PseudoDatum datum in problem.PseudoData.Where(datum => datum.Name is not ("kap_G" or "k")))
        {
            RequireParameter(start, datum.Name, $"{file.Entry.Origin}, pseudo_data");
        }

        var engine = new DebEngine(start.Model);
        foreach (DataSet set in problem.Data)
        {
            RequireParameter(
                start, set.ShapeParameter ?? "f", $"{file.Entry.Origin}, data set {Wording.Quote(set.Name)}");
            if (set.Event is LifeEvent.Metamorphosis or LifeEvent.Thermogenesis
                && double.IsNaN(engine.MaturityAt(set.Event.Value)))
            {
                throw new InputException($"{file.Entry.Origin}, data set {Wording.Quote(set.Name)}: "
                    + $"the {engine.Model.Label()} model has no {set.Event.Value.Label()}.");
            }
        }

        if (_guessed.Where(name => start.Names.Contains(name)).Except(problem.Free).ToList() is { Count: > 0 } held)
        {
            run.Warn(
                $"{string.Join(", ", held)}: no value is given and none is estimated, so the results rest on a guess.");
        }
    }

    private static void RequireParameter(Trial start, string name, string place)
    {
        if (name is "kap_G" or "k" || double.IsNaN(start[name]))
        {
            throw new InputException($"{place}: {Wording.Quote(name)} is not a parameter with a value in this "
                + $"{start.Model.Model.Label()} model. The nearest is '{Wording.Nearest(name, start.Names)}'.");
        }
    }
}

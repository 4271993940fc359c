using Shoal.Cli.Hosting;
using Shoal.Formats.Configuration;
using Shoal.Stocks;

namespace Shoal.Cli.Stocks;

/// <summary>
/// Kirby's constants as settings. The three of a species may also be given under its name, as <c>mahi.a_s</c>.
/// </summary>
internal static class KirbySettings
{
    private static readonly ValueRange Assimilation =
        ValueRange.Fraction with
        {
            Expectation = "a fraction above 0 and up to 1",
            Contains = value => value is > 0 and <= 1,
        };

    /// <summary>A name in lower case, with the tunas' codes and longer names reduced to one.</summary>
    public static string SpeciesName(string typed) => typed.Trim().ToLowerInvariant() switch
    {
        "skj" or "skipjack tuna" or "katsuwonus pelamis" => "skipjack",
        "yft" or "yellowfin tuna" or "thunnus albacares" => "yellowfin",
        "alb" or "albacore tuna" or "thunnus alalunga" => "albacore",
        "bet" or "bigeye tuna" or "thunnus obesus" => "bigeye",
        var other => other,
    };

    public static KirbySpecies? BuiltIn(string species) => species switch
    {
        "skipjack" => KirbySpecies.Skipjack,
        "yellowfin" or "bigeye" => KirbySpecies.Yellowfin,
        "albacore" => KirbySpecies.Albacore,
        _ => null,
    };

    public static CaseValues PreyEnergy(Settings settings) =>
        Cases(settings, "PED", new ConsumptionOptions().PreyJoulesPerGram, ValueRange.JoulesPerGram);

    public static CaseValues NumbersFactor(Settings settings) =>
        Cases(settings, "f", new ConsumptionOptions().NumbersFactor, ValueRange.Positive);

    public static double BodyEnergy(Settings settings) =>
        settings.Number("ED", KirbyBudget.DefaultBodyJoulesPerGram, ValueRange.JoulesPerGram);

    public static KirbyBudget Budget(string species, Run run)
    {
        Settings settings = run.Settings;
        KirbySpecies metabolism = Metabolism(species, run);
        KirbyBudget usual = Spawning(species, run) with { Species = metabolism };
        return usual with
        {
            BodyLengthsPerSecond = Cases(settings, "u", usual.BodyLengthsPerSecond, ValueRange.Between(0, 20)),
            Assimilation = Cases(settings, "A", usual.Assimilation, Assimilation),
            JoulesPerMgOxygen = settings.Number("oxycal", usual.JoulesPerMgOxygen, ValueRange.Between(1, 100)),
            DigestionShare = settings.Number("SDA", usual.DigestionShare, ValueRange.Between(0, 5)),
            DragCoefficient = settings.Number("a_amr", usual.DragCoefficient, ValueRange.NonNegative),
            DragLengthExponent = settings.Number("b_amr", usual.DragLengthExponent, ValueRange.Between(0, 5)),
            DragSpeedExponent = settings.Number("c_amr", usual.DragSpeedExponent, ValueRange.Between(0, 5)),
            BodyJoulesPerGram = BodyEnergy(settings),
        };
    }

    /// <summary>A budget of which only the spawning is set, for the budgets that borrow it.</summary>
    public static KirbyBudget Spawning(string species, Run run)
    {
        var usual = new KirbyBudget(new KirbySpecies(double.NaN, double.NaN, Interval(species, run)));
        return usual with
        {
            FemaleBatchShare = run.Settings.Number("c_female", usual.FemaleBatchShare, ValueRange.Fraction),
            MaleBatchShare = run.Settings.Number("c_male", usual.MaleBatchShare, ValueRange.Fraction),
        };
    }

    public static KirbySpecies Metabolism(string species, Run run) => new(
        OfSpecies(species, "a_s", BuiltIn(species)?.OxygenMgPerHour, ValueRange.Positive, run),
        OfSpecies(species, "b_s", BuiltIn(species)?.MassExponent, ValueRange.Between(0, 2), run),
        Interval(species, run));

    private static double Interval(string species, Run run) =>
        OfSpecies(species, "I", BuiltIn(species)?.SpawningIntervalDays, ValueRange.Positive, run);

    private static double OfSpecies(string species, string name, double? builtIn, ValueRange range, Run run)
    {
        Settings own = run.Settings.Section(species);
        double? forAll = run.Settings.OptionalNumber(name, range), given = own.OptionalNumber(name, range) ?? forAll;
        if (given is null && species == "bigeye")
        {
            run.Warn("Kirby (2005) has no bigeye, so it takes the parameters of yellowfin.");
        }

        return own.Number(name, given ?? builtIn ?? throw new InputException(
            $"'{species}' is not built in (skipjack, yellowfin, albacore and bigeye are), and {name} is not set. "
            + "Give a_s (mg O2 an hour at 1 kg), b_s and I (days between batches) with --set or in a --config "
            + "file."));
    }

    private static CaseValues Cases(Settings settings, string name, CaseValues usual, ValueRange range) => new(
        settings.Number($"min.{name}", usual.Min, range),
        settings.Number(name, usual.Average, range),
        settings.Number($"max.{name}", usual.Max, range));
}

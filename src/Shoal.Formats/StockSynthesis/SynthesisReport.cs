using Shoal.Formats.Stocks;
using Shoal.Stocks;

namespace Shoal.Formats.StockSynthesis;

/// <summary>Reads the assessment in a Stock Synthesis <c>Report.sso</c>, version 3.24 or 3.30.</summary>
internal static class SynthesisReport
{
    public static AssessmentDraft Read(string path, AssessmentOptions options)
    {
        var sections = new SynthesisSections(path);
        options.Reading.Opened?.Invoke(path);
        double[] seasonYears = sections.SeasonYears();
        RequireWholeYear(path, seasonYears, options);
        SynthesisTable series = sections.Require(SynthesisSections.TimeSeries);
        var numbers = new SynthesisNumbers(sections.Require(SynthesisSections.Numbers), seasonYears.Length);
        var biology = SynthesisBiology.Read(sections.Require(SynthesisSections.Biology), seasonYears, numbers.Ages);

        // Under Pope's approximation the catch is taken after the mid-season numbers are written.
        double[]? mortality = series.Title.Contains("Pope", StringComparison.OrdinalIgnoreCase)
            ? null
            : numbers.TotalMortality(biology.Morphs);
        List<string> warnings = [];
        biology.CheckGrowth(path, warnings);
        if (options.MaturityPath is null)
        {
            biology.CheckMaturity(path, warnings);
        }

        var draft = new AssessmentDraft(
            path,
            $"Stock Synthesis {sections.Version}",
            numbers.Periods(seasonYears, biology.Morphs.Length * numbers.Ages),
            Array.ConvertAll(numbers.Areas, area => $"{area}"),
            MaturityFile.Apply(biology.Classes, options, warnings),
            numbers.AtStart(biology.Morphs))
        {
            TotalMortality = mortality,
            MortalitySource = mortality is null
                ? "the report has no mid-season numbers that include fishing"
                : "numbers at the start and middle of each season",
            Warnings = warnings,
        };
        CheckBiomass(draft, series);
        return draft;
    }

    private static void RequireWholeYear(string path, double[] seasonYears, AssessmentOptions options)
    {
        double year = seasonYears.Sum();
        bool explained = seasonYears.Length == 1 && options.PeriodsPerYear == Math.Round(1 / year);
        if (Math.Abs(year - 1) > 0.002 && !explained)
        {
            throw new InputException(
                $"{path}: its seasons add up to {year:G4} of a year, so its 'years' are not years. "
                + $"Give --periods-per-year {1 / year:F0} and --first-year.");
        }
    }

    private static void CheckBiomass(AssessmentDraft draft, SynthesisTable series)
    {
        (int year, int season, int era, int biomass) =
            (series.Column("Yr", "Year"), series.Column("Seas"), series.Column("Era"), series.Column("Bio_all"));
        ILookup<(int, int), double> reported = series.Rows.Where(row => row.Text(era) == "TIME").ToLookup(
            row => (row.Whole(year, -100_000, 100_000), row.Whole(season, 1, 365)), row => row.Number(biomass));
        if (reported.Count != draft.Periods.Length)
        {
            throw series.Error(
                $"it has {reported.Count} seasons in the era TIME, but the numbers have {draft.Periods.Length}");
        }

        var check = new BiomassCheck();
        int cells = draft.Numbers.Length / draft.Periods.Length, classes = cells / draft.Regions.Length;
        foreach ((int t, StockPeriod period) in draft.Periods.Index())
        {
            double kilograms = 0;
            for (int cell = 0; cell < cells; cell++)
            {
                kilograms +=
                    draft.Numbers[(t * cells) + cell] * draft.Classes[period.FirstClass + (cell % classes)].WeightKg;
            }

            check.Compare(kilograms / 1000, reported[(period.Year, period.Season)].Sum(), period.Year);
        }

        check.Report(
            draft.Warnings,
            draft.Path,
            "Bio_all in TIME_SERIES",
            "The weights are those of the last year; growth may vary.");
    }
}

namespace Shoal.Tests.Stocks;

/// <summary>Tiny made-up assessments, with round numbers that a reader can check by hand.</summary>
internal static class SampleFiles
{
    /// <summary>Two regions, two ages of 1 and 4 kg, and three half-years.</summary>
    public const string Report = """
        # MULTIFAN-CL Viewer
        # 2.0
        # Output par file = 05.par
        # Number of time periods
          3
        # Year 1
          2001
        # Number of regions
          2
        # Number of age classes
          2
        # Number of recruitments per year
          2
        # Mean lengths at age
         40 60
        # Mean weights at age
         1 4
        # Natural mortality at age
         0.4 0.2
        # Fishing mortality by age class (across), year (down) and region (block)
        # Region 1
         0.1 0.3
         0.1 0.3
         0.1 0.3
        # Region 2
         0 0
         0 0
         0 0
        # Population Number by age (across), year (down) and region
        # Region 1
         4000 1000
         2000 1000
         4000 500
        # Region 2
         1000 250
         1000 500
         1000 750
        # Total biomass at MSY
         1
        # Total biomass
         8 2
         6 3
         6 4
        # Adult biomass
         4 1
         4 2
         2 3

        """;

    public const string Par =
        "# The parest_flags\n 0\n# percent maturity \n 0 1\n# total populations scaling parameter \n 20\n";

    /// <summary>Layout 3.0 with two parts of different ages, which it does not name as sexes.</summary>
    public const string TwoPartReport = """
        # MULTIFAN-CL Viewer
        # 3.0
        # Number of time periods
          1
        # Year 1
          2001
        # Number of regions
          2
        # Number of species
          2
        # Number of age classes
          2 3
        # Regions species pointer
          1 2
        # Number of recruitments per year
          1
        # Mean lengths at age
         40 60
        # Mean weights at age
         1 4
        # Mean lengths at age
         45 65 70
        # Mean weights at age
         2 5 6
        # Natural mortality at age
         0.4 0.2
         0.4 0.2 0.2
        # Population Number by age (across), year (down) and region
        # Region 1
         4000 1000
        # Region 2
         1000 1000 500
        # Total biomass
         8 10
        # Adult biomass
         4 5.5

        """;

    public const string TwoPartPar = "# percent maturity \n 0 1\n#multi-species percent maturity \n 0 0.5 1\n# next\n";

    /// <summary>A Stock Synthesis model with two areas, whose eight "years" are quarters.</summary>
    public static string Synthesis(string duration) => string.Join('\n',
    [
        "#V3.30.10.00;_Stock_Synthesis", "Y NUMBERS_AT_AGE", $"Season_Durations: {duration}", "",
        "TIME_SERIES Continuous_F", "Area Yr Era Seas Bio_all",
        .. Steps.SelectMany(year => new[] { $"1 {year} TIME 1 8", $"2 {year} TIME 1 8" }), "",
        " NUMBERS_AT_AGE report:35", "Area Morph Yr Seas Beg/Mid Era 0 1", "1 1 12 1 B VIRG 9 9",
        .. Steps.SelectMany(year => new[] { $"1 1 {year} 1 B TIME 4 1", $"2 1 {year} 1 B TIME 4 1" }), "",
        "Biology_at_age_in_endyr", "in_endyr", "Seas Morph Sex int_Age Len_Beg Len_Mid Wt_Beg Wt_Mid Len_Mat Age_Mat",
        "1 1 1 0 40 50 1 2.5 0.2 0", "1 1 1 1 60 60 4 4 1 -1", "", "MEAN_BODY_WT", "",
    ]);

    private static IEnumerable<int> Steps => Enumerable.Range(13, 8);

    /// <summary>Writes a report with its .par beside it, and returns the report's path.</summary>
    public static string WriteReport(TempFolder folder, string report = Report, string subfolder = "stock")
    {
        folder.Write($"{subfolder}/05.par", Par);
        return folder.Write($"{subfolder}/plot-05.par.rep", report);
    }

    public static string Example(string path) => Path.Combine(Prerequisites.Repository, "examples", path);

    /// <summary>Runs <c>stock consume</c> and returns a reader of its tables.</summary>
    public static Func<string, IReadOnlyList<CsvRow>> Consume(TempFolder folder, params string[] arguments)
    {
        string output = folder[$"out-{Guid.NewGuid():N}"];
        CliResult.Succeeds(["stock", "consume", .. arguments, "--no-report", "--out", output]);
        return table => CsvRow.ReadAll(Path.Combine(output, $"{table}.csv"));
    }
}

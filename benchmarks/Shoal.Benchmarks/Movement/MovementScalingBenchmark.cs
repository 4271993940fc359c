using System.Diagnostics;
using Shoal.Formats.Configuration;
using Shoal.Formats.Seapodym;
using Shoal.Movement;

namespace Shoal.Benchmarks.Movement;

/// <summary>The idealised ocean, read from DYM files, with ten times the cells, the ages or the months.</summary>
internal sealed class MovementScalingBenchmark : IBenchmark
{
    private const int Ages = 32;

    public string Name => "movement-scaling";

    public void Run(Bench bench)
    {
        double usual = Measure(bench, "Usual size", null, WithAges(Ages));

        // The solver's arrays take 80 bytes a cell and lane, so the time per cell steps up as they outgrow each cache.
        Measure(bench, "Five times the cells", usual, [.. WithAges(Ages), "deltaX=60", "deltaY=48"]);
        Measure(bench, "Ten times the cells", usual, [.. WithAges(Ages), "deltaX=40", "deltaY=36"]);
        Measure(bench, "Ten times the ages", usual, WithAges(10 * Ages));
        Measure(bench, "Ten times the months", usual, [.. WithAges(Ages), "save_last_date.year=2020"]);

        MovementScenario large =
            SeapodymFiles.ReadScenario(Path.Combine(bench.Scratch, "Ten times the ages", "par.xml"));
        foreach (int threads in new[] { 1, Environment.ProcessorCount }.Distinct())
        {
            double seconds = Enumerable.Range(0, 3).Min(_ =>
            {
                var clock = Stopwatch.StartNew();
                MovementModel.Simulate(large, MovementScheme.Seapodym, threads);
                return clock.Elapsed.TotalSeconds;
            });
            bench.Report($"Ten times the ages on {threads} thread(s), warm", $"{seconds:G3} s of wall time");
        }
    }

    /// <summary>Returns the warm CPU time.</summary>
    private static double Measure(Bench bench, string label, double? usual, string[] settings)
    {
        string folder = Directory.CreateDirectory(Path.Combine(bench.Scratch, label)).FullName;
        var example = new SeapodymExample(Settings.Of(settings.Select(setting => setting.Split('='))
            .Select(parts => KeyValuePair.Create(parts[0], new SettingValue(parts[1], label)))));
        foreach ((string name, Action<Stream> write) in example.Files())
        {
            using FileStream file = File.Create(Path.Combine(folder, name));
            write(file);
        }

        string parameters = Path.Combine(folder, "par.xml");
        double warm = Bench.WarmCpuSeconds(
            () => MovementModel.Simulate(SeapodymFiles.ReadScenario(parameters), MovementScheme.Seapodym, 1),
            runs: usual is null ? 20 : 3);
        ProcessCost whole =
            bench.Shoal(
                ["movement", "simulate", parameters, "--no-report", "--out", Path.Combine(folder, "out")], runs: 1);
        MovementSetup setup = example.Scenario.Setup;
        bench.Report(
            $"{label} ({setup.Extent.CellCount} cells, {setup.Species.Ages.Count} ages, {setup.Months} months)",
            $"warm {warm:G3} CPU s, {warm / (usual ?? warm):F1} times the usual; whole process {whole}");
        return warm;
    }

    private static string[] WithAges(int count)
    {
        double[] lengths = [.. Enumerable.Range(1, count).Select(age => 90 * (1 - Math.Exp(-2.0 * age / count)))];
        return
        [
            $"nb_cohort_life_stage=1 2 {count - 3}",
            $"sp_unit_cohort={string.Join(' ', lengths.Select(_ => 30))}",
            $"length={string.Join(' ', lengths)}",
            $"weight={string.Join(' ', lengths.Select(cm => 2e-5 * cm * cm * cm))}",
            "Ms_mean_slope=0.5",
        ];
    }
}

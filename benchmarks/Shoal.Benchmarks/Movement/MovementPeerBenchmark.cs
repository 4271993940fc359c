using Shoal.Formats.Seapodym;
using Shoal.Movement;

namespace Shoal.Benchmarks.Movement;

/// <summary>The albacore case beside seapodym_fluxes: 1250 cells, 151 ages, 4 regions and 12 months.</summary>
internal sealed class MovementPeerBenchmark : IBenchmark
{
    private const string Variable = "SHOAL_PEER_SEAPODYM";

    public string Name => "movement-peer";

    public void Run(Bench bench)
    {
        string parameters = bench.Shared("movement/reference/alb_polygons/par.xml");
        string output = Path.Combine(bench.Scratch, "shoal");
        double warm = Bench.WarmCpuSeconds(() => Simulate(parameters), runs: 15);
        ProcessCost whole = bench.Shoal(["movement", "simulate", parameters, "--no-report", "--out", output]);
        bench.Report("Shoal, warm, reading every input", $"{warm:G3} CPU s");
        bench.Report("Shoal, whole process", whole);
        if (Bench.PeerPath(Variable) is not { } peer)
        {
            bench.Missing("seapodym_fluxes", $"set {Variable} to the program");
            return;
        }

        // The peer takes its paths from the working folder.
        File.WriteAllText(Path.Combine(bench.Scratch, "par.xml"), File.ReadAllText(parameters).Replace(
            "<strdir value=\"", $"<strdir value=\"{Path.GetDirectoryName(parameters)}/", StringComparison.Ordinal));
        Directory.CreateDirectory(Path.Combine(bench.Scratch, "output"));
        double peerCpu = Enumerable.Range(0, 3).Min(_ => bench.Process(peer, "-s", "par.xml").CpuSeconds);
        bench.Ratio("Warm", peerCpu, warm);
        bench.Ratio("Whole process", peerCpu, whole.CpuSeconds);
        bench.Agreement(
            "Largest relative difference of a flux",
            Difference(
                SeapodymFiles.ReadFluxes(Path.Combine(bench.Scratch, "output", "output_F0")), Simulate(parameters)),
            1e-5);
    }

    private static RegionalFluxes Simulate(string parameters) =>
        MovementModel.Simulate(SeapodymFiles.ReadScenario(parameters), MovementScheme.Seapodym, threads: 1).Fluxes;

    private static double Difference(RegionalFluxes peer, RegionalFluxes ours)
    {
        return Entries(peer).Zip(Entries(ours), (a, b) => a == b ? 0 : Math.Abs(b / a - 1)).Max();

        static IEnumerable<double> Entries(RegionalFluxes fluxes) =>
            fluxes.Ages.SelectMany(age => age.Tonnes).SelectMany(block => block);
    }
}

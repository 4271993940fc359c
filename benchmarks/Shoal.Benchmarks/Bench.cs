namespace Shoal.Benchmarks;

/// <summary>What a benchmark works with: a scratch folder, ways to time things, and the page of results.</summary>
internal sealed class Bench(TextWriter page) : IDisposable
{
    private readonly string _shoal = Path.Combine(AppContext.BaseDirectory, "Shoal.Cli");

    private readonly string _shared = Path.GetFullPath(Path.Combine("..", "shared"));

    /// <summary>An empty folder, which is also where processes start.</summary>
    public string Scratch { get; } = Directory.CreateTempSubdirectory("shoal-bench-").FullName;

    public bool AnswersAgree { get; private set; } = true;

    /// <summary>A script that is kept beside the benchmarks, such as <c>Stocks/read_rep.R</c>.</summary>
    public static string Script(string relativePath) => Path.Combine(AppContext.BaseDirectory, relativePath);

    /// <summary>Where the user says that a peer is installed, or null. Each peer has its own variable.</summary>
    public static string? PeerPath(string variable) =>
        Environment.GetEnvironmentVariable(variable) is { } path && Path.Exists(path) ? Path.GetFullPath(path) : null;

    /// <summary>The least CPU time, in seconds on all threads, of some runs that follow two to warm up.</summary>
    public static double WarmCpuSeconds(Action work, int runs = 5) => Enumerable.Range(0, 2 + runs).Select(_ =>
    {
        TimeSpan before = Environment.CpuUsage.TotalTime;
        work();
        return (Environment.CpuUsage.TotalTime - before).TotalSeconds;
    }).ToList().Skip(2).Min();

    /// <summary>A file of the reference material. Benchmarks start in the checkout's root.</summary>
    public string Shared(string relativePath) => Directory.Exists(_shared)
        ? Path.Combine(_shared, relativePath)
        : throw new BenchmarkException("Run this from the checkout's root, with the reference material in ../shared.");

    /// <summary>
    /// The median, by CPU time, of some runs of the whole shoal process. If SHOAL_STANDALONE names the build that is
    /// compiled ahead of time, a run short enough for that to matter is timed with it too.
    /// </summary>
    public ProcessCost Shoal(string[] arguments, int runs = 5)
    {
        ProcessCost cost = Median(_shoal);
        if (cost.CpuSeconds < 2 && PeerPath("SHOAL_STANDALONE") is { } standalone)
        {
            Report("(the standalone build, on the run that follows)", Median(standalone));
        }

        return cost;

        ProcessCost Median(string program) => Enumerable.Range(0, runs).Select(_ => Process(program, arguments))
            .OrderBy(run => run.CpuSeconds).ElementAt(runs / 2);
    }

    /// <summary>Runs a program that must succeed. To give it variables, run it through <c>env</c>.</summary>
    public ProcessCost Process(string program, params string[] arguments)
    {
        var cost = ProcessCost.Of(program, arguments, Scratch);
        return cost.Status == 0
            ? cost
            : throw new BenchmarkException($"{program} ended with {cost.Status}:\n{cost.Output}");
    }

    /// <summary>Whether a program runs and succeeds, as a check that a peer is installed.</summary>
    public bool Succeeds(string program, params string[] arguments) =>
        ProcessCost.Of(program, arguments, Scratch).Status == 0;

    public void Report(string label, object figure) => page.WriteLine($"- {label}: {figure}");

    public void Ratio(string label, double peerCpuSeconds, double shoalCpuSeconds) => Report(
        label,
        $"{peerCpuSeconds / shoalCpuSeconds:F1} times (peer {peerCpuSeconds:G3} CPU s, Shoal " +
        $"{shoalCpuSeconds:G3} CPU s)");

    /// <summary>Says that a peer is not installed and how to supply it.</summary>
    public void Missing(string peer, string remedy) => Report($"{peer} is MISSING, so no ratio was measured", remedy);

    /// <summary>Reports how far the answers differ, and fails the run if that is past the tolerance.</summary>
    public void Agreement(string label, double difference, double tolerance)
    {
        bool agrees = difference <= tolerance;
        AnswersAgree &= agrees;
        Report(label, $"{difference:G2} ({(agrees ? "within" : "PAST")} {tolerance:G2})");
    }

    public void Dispose() => Directory.Delete(Scratch, recursive: true);
}

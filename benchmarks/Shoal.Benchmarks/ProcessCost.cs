using System.Diagnostics;
using System.Globalization;

namespace Shoal.Benchmarks;

/// <summary>What a whole process cost, start-up included, as GNU time reports it.</summary>
internal sealed record ProcessCost(
    double CpuSeconds, double WallSeconds, double PeakMegabytes, int Status, string Output)
{
    private const string GnuTime = "/usr/bin/time";

    public static ProcessCost Of(string program, IEnumerable<string> arguments, string folder)
    {
        if (!File.Exists(GnuTime))
        {
            throw new BenchmarkException($"The benchmarks need GNU time at {GnuTime}.");
        }

        string figures = Path.GetTempFileName();
        var start = new ProcessStartInfo(GnuTime, ["-q", "-f", "%U %S %e %M", "-o", figures, program, .. arguments])
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using Process process = Process.Start(start)!;
        Task<string> messages = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        double[] used =
            [.. File.ReadAllText(figures).Split(' ').Select(text => double.Parse(text, CultureInfo.InvariantCulture))];
        File.Delete(figures);
        output += process.ExitCode == 0 ? "" : messages.Result;
        return new ProcessCost(used[0] + used[1], used[2], used[3] / 1024, process.ExitCode, output);
    }

    public override string ToString() => $"{CpuSeconds:F2} CPU s, {WallSeconds:F2} s wall, {PeakMegabytes:F0} MB";
}

using System.Diagnostics;

namespace Shoal.SystemTests.Cluster;

public sealed class ResumeTests
{
    [Fact]
    public void A_run_that_is_interrupted_and_then_killed_resumes_to_the_same_results()
    {
        Prerequisites.Program("sh");
        using var work = new TempFolder();
        string ocean = GeneratedOcean.Csv(6000), checkpoint = work["out/.shoal-checkpoint"];
        string[] run = ["foodweb", "run", work.Write("ocean.csv", ocean), "--no-report"];
        string[] resume = [.. run, "--threads", "1", "--resume", "--out", work["out"]];
        foreach (string signal in new[] { "TERM", "KILL" })
        {
            long savedBefore = File.Exists(checkpoint) ? new FileInfo(checkpoint).Length : 1000;
            using Process shoal = Process.Start(ExternalProgram.Describe(ExternalProgram.Shoal, work.Root, resume))!;
            Wait.Until(
                () => shoal.HasExited || (File.Exists(checkpoint) && new FileInfo(checkpoint).Length > savedBefore),
                "a save");
            ExternalProgram.Signal(shoal, signal);
            shoal.WaitForExit();
            Assert.False(File.Exists(work["out/columns.csv"]));
        }

        work.Write("ocean.csv", ocean.Replace(",150,", ",151,", StringComparison.Ordinal));
        Assert.Contains("other inputs or settings", CliResult.Refused(resume));
        work.Write("ocean.csv", ocean);
        Assert.Contains("Resumed with", CliResult.Succeeds([.. run, "--resume", "--out", work["out"]]).Messages);

        CliResult.Succeeds([.. run, "--out", work["whole"]]);
        Assert.Equal(File.ReadAllBytes(work["whole/columns.csv"]), File.ReadAllBytes(work["out/columns.csv"]));
        Assert.False(File.Exists(checkpoint));
    }
}

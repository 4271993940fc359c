using System.Text.RegularExpressions;

namespace Shoal.SystemTests.Cluster;

public sealed partial class SlurmTests
{
    // Names that a careless job script would split, expand or run.
    private const string Grid = "it's a $(touch ran) grid.csv", Results = "100% `of` it";

    [Fact]
    public void A_grid_run_through_Slurm_with_one_task_killed_matches_the_local_run()
    {
        using var work = new TempFolder();
        using var slurm = new LocalSlurm();
        slurm.Start();
        work.Write(Grid, GeneratedOcean.Csv(9000));
        string[] run = ["foodweb", "run", Grid, "--no-report"];
        string[] submit = ["submit", "--shards", "3", "--slurm=--cpus-per-task=1", "--slurm=--mem=500M"];

        string job = JobId()
            .Match(slurm.Run(ExternalProgram.Shoal, work.Root, [.. submit, "--", .. run, "--out", Results])).Value;
        Wait.Until(() => File.Exists(work[$"{Results}/shards/2/.shoal-lock"]), "the second task to start");
        slurm.Run("scancel", work.Root, "--batch", "--signal=KILL", $"{job}_2");
        slurm.WaitForEmptyQueue();
        Assert.False(File.Exists(work[$"{Results}/columns.csv"]));

        string said =
            slurm.Run(ExternalProgram.Shoal, work.Root, [.. submit, "--failed", "--", .. run, "--out", Results]);
        slurm.WaitForEmptyQueue();

        Assert.Contains("Submitted 1 of 3 shards", said);
        ExternalProgram.Succeeds(ExternalProgram.Shoal, work.Root, [.. run, "--out", "local"]);
        Assert.Equal(File.ReadAllBytes(work["local/columns.csv"]), File.ReadAllBytes(work[$"{Results}/columns.csv"]));
        Assert.False(File.Exists(work["ran"]));
    }

    [Fact]
    public void The_printed_script_submits_the_same_run()
    {
        using var work = new TempFolder();
        using var slurm = new LocalSlurm();
        slurm.Start();
        work.Write(Grid, GeneratedOcean.Csv(20));
        string[] run = ["foodweb", "run", Grid, "--no-report", "--out"];

        string script =
            slurm.Run(ExternalProgram.Shoal, work.Root, ["submit", "--shards", "2", "--print", "--", .. run, Results]);
        Assert.False(Directory.Exists(work[Results]));
        slurm.Run("sh", work.Root, work.Write("submit.sh", script));
        slurm.WaitForEmptyQueue();

        ExternalProgram.Succeeds(ExternalProgram.Shoal, work.Root, [.. run, "local"]);
        Assert.Equal(File.ReadAllBytes(work["local/columns.csv"]), File.ReadAllBytes(work[$"{Results}/columns.csv"]));
        Assert.False(File.Exists(work["ran"]));
    }

    [GeneratedRegex(@"(?<=shards as job )\d+")]
    private static partial Regex JobId();
}

using System.Diagnostics;

namespace Shoal.SystemTests.Faults;

/// <summary>Whatever goes wrong while a run writes, the results of the run before it stay whole.</summary>
public sealed class WritingFaultTests : IDisposable
{
    private readonly TempFolder _work = new();
    private readonly string[] _rerun;
    private readonly Dictionary<string, byte[]> _earlier;

    public WritingFaultTests()
    {
        CliResult.Succeeds("tags", "fit", "--no-report", "--out", _work["out"]);
        _earlier = Results("out");
        _rerun = ["tags", "fit", "--temperature", "20", "--out", _work["out"]];
    }

    [Fact]
    public void A_kill_in_mid_write_loses_nothing_and_a_second_run_meanwhile_is_refused()
    {
        // At a low priority the run cannot finish writing before a busy machine lets the test stop it.
        string nice = Prerequisites.Program("nice");
        using Process shoal =
            Process.Start(ExternalProgram.Describe(nice, _work.Root, ["-n", "5", ExternalProgram.Shoal, .. _rerun]))!;
        Wait.Until(() => File.Exists(_work["out/.shoal-staging/files/fish.csv"]), "the run to start writing");
        ExternalProgram.Signal(shoal, "STOP");

        CliResult second = CliResult.Run(_rerun);
        shoal.Kill();
        shoal.WaitForExit();

        Assert.Contains("another run is writing", second.Messages);
        Assert.Equal(_earlier, Results("out"));
        CliResult.Succeeds([.. _rerun, "--no-report"]);
        Assert.NotEqual(_earlier["fish.csv"], Results("out")["fish.csv"]);
    }

    [Theory]
    [InlineData("size=$(($(du -sk disk | cut -f1) * 3 / 2))k", "No space left", 1)]
    [InlineData("ro", "cannot be written", 2)]
    public void A_full_or_read_only_disk_loses_nothing(string mountOption, string cause, int status)
    {
        string unshare = Prerequisites.Program("unshare");
        Prerequisites.Require(Environment.IsPrivilegedProcess, "root, to mount a small disk");
        Directory.CreateDirectory(_work["disk"]);

        // The mount is private to this shell and goes with it.
        string script = $"""
            mount -t tmpfs tmpfs disk && cp out/* disk && mount -o "remount,{mountOption}" disk || exit 99
            "$0" tags fit --temperature 20 --out disk
            status=$?; cp -r disk after; exit $status
            """;
        CliResult run = ExternalProgram.Run(
            ExternalProgram.Describe(unshare, _work.Root, "--mount", "sh", "-c", script, ExternalProgram.Shoal));

        Assert.True(run.Status == status, run.Messages);
        Assert.Contains(cause, run.Messages);
        Assert.Equal(_earlier, Results("after"));
        Assert.Empty(Directory.GetDirectories(_work["after"]));
    }

    public void Dispose() => _work.Dispose();

    private Dictionary<string, byte[]> Results(string folder) => new DirectoryInfo(_work[folder]).GetFiles()
        .Where(file => !file.Name.StartsWith('.'))
        .ToDictionary(file => file.Name, file => File.ReadAllBytes(file.FullName));
}

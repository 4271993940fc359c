using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace Shoal.SystemTests.Cluster;

/// <summary>A real one-node Slurm of the test's own, which listens on loopback only.</summary>
internal sealed class LocalSlurm : IDisposable
{
    private readonly TempFolder _home = new();
    private readonly Stack<Process> _daemons = [];

    public void Start()
    {
        Prerequisites.Require(Environment.IsPrivilegedProcess, "root, to start Slurm");
        string[] programs = [.. new[] { "mungekey", "munged", "slurmctld", "slurmd" }.Select(Prerequisites.Program)];
        string host = Environment.MachineName;
        Directory.CreateDirectory(_home["state"]);
        Directory.CreateDirectory(_home["spool"]);
        _home.Write("slurm.conf", $"""
            ClusterName=test
            SlurmctldHost={host}(127.0.0.1)
            SlurmUser=root
            SlurmctldPort={FreePort()}
            SlurmdPort={FreePort()}
            CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
            AuthInfo=socket={_home["munge.sock"]}
            StateSaveLocation={_home["state"]}
            SlurmdSpoolDir={_home["spool"]}
            SlurmctldPidFile={_home["c.pid"]}
            SlurmdPidFile={_home["d.pid"]}
            ProctrackType=proctrack/linuxproc
            TaskPlugin=task/none
            SelectType=select/cons_tres
            SelectTypeParameters=CR_CPU
            SlurmdParameters=config_overrides
            SchedulerParameters=batch_sched_delay=0,sched_interval=1
            NodeName={host} NodeAddr=127.0.0.1 CPUs=2 RealMemory=2000
            PartitionName=main Nodes=ALL Default=YES State=UP

            """);
        Run(programs[0], _home.Root, "-c", "-k", _home["munge.key"]);

        // The socket is in a private folder, which munged allows only with --force; all of its clients are root.
        Launch(
            programs[1],
            "--foreground",
            "--force",
            $"--key-file={_home["munge.key"]}",
            $"--socket={_home["munge.sock"]}",
            $"--pid-file={_home["m.pid"]}",
            $"--seed-file={_home["m.seed"]}");
        Wait.Until(() => File.Exists(_home["munge.sock"]), "munged to start");
        Launch(programs[2], "-D");
        Launch(programs[3], "-D");
        Wait.Until(() => Run("sinfo", _home.Root, "-h", "-o", "%T").Trim() == "idle", "the node to be idle");
    }

    /// <summary>Runs a program that must succeed, with this Slurm as the one that it sees.</summary>
    public string Run(string program, string folder, params string[] arguments) =>
        ExternalProgram.Succeeds(Describe(program, folder, arguments));

    public void WaitForEmptyQueue() => Wait.Until(() => Run("squeue", _home.Root, "-h").Length == 0, "the jobs to end");

    public void Dispose()
    {
        foreach (Process daemon in _daemons)
        {
            daemon.Kill(entireProcessTree: true);
            daemon.WaitForExit(TimeSpan.FromSeconds(10));
            daemon.Dispose();
        }

        _home.Dispose();
    }

    private static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    private ProcessStartInfo Describe(string program, string folder, string[] arguments)
    {
        ProcessStartInfo start = ExternalProgram.Describe(program, folder, arguments);
        start.Environment["SLURM_CONF"] = _home["slurm.conf"];
        return start;
    }

    private void Launch(string program, params string[] arguments)
    {
        Process daemon = Process.Start(Describe(program, _home.Root, arguments))!;
        daemon.BeginOutputReadLine();
        daemon.BeginErrorReadLine();
        _daemons.Push(daemon);
    }
}

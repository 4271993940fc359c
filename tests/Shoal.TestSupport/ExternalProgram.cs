using System.Diagnostics;

namespace Shoal.TestSupport;

/// <summary>Runs programs in processes of their own.</summary>
public static class ExternalProgram
{
    /// <summary>The shoal command as built beside the tests.</summary>
    public static string Shoal { get; } =
        Path.Combine(AppContext.BaseDirectory, OperatingSystem.IsWindows() ? "Shoal.Cli.exe" : "Shoal.Cli");

    public static ProcessStartInfo Describe(string program, string folder, params string[] arguments) =>
        new(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

    public static CliResult Run(ProcessStartInfo start)
    {
        using Process process = Process.Start(start)!;
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        Task<string> messages = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(TimeSpan.FromMinutes(5)))
        {
            process.Kill(entireProcessTree: true);
            Assert.Fail($"{start.FileName} {string.Join(' ', start.ArgumentList)} hung.");
        }

        return new CliResult(process.ExitCode, output.Result, messages.Result);
    }

    /// <summary>Runs a program that must succeed, and returns its standard output.</summary>
    public static string Succeeds(ProcessStartInfo start)
    {
        CliResult result = Run(start);
        Assert.True(
            result.Status == 0, $"{start.FileName} ended with {result.Status}: {result.Output}{result.Messages}");
        return result.Output;
    }

    public static string Succeeds(string program, string folder, params string[] arguments) =>
        Succeeds(Describe(program, folder, arguments));

    /// <summary>Sends a signal such as TERM to a process that the test started.</summary>
    public static void Signal(Process process, string signal) =>
        Succeeds(Prerequisites.Program("sh"), ".", "-c", $"kill -s {signal} {process.Id}");
}

namespace Shoal.Benchmarks;

/// <summary>One job, timed beside its peer. Every class that implements this is found and run.</summary>
internal interface IBenchmark
{
    /// <summary>Starts with the command's group, such as <c>foodweb-peer</c>.</summary>
    string Name { get; }

    void Run(Bench bench);
}

/// <summary>A program that a benchmark needs has failed.</summary>
internal sealed class BenchmarkException(string message) : Exception(message);

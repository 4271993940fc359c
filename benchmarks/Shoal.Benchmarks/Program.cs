using Shoal.Benchmarks;

// Usage: dotnet run -c Release --project benchmarks/Shoal.Benchmarks -- [NAME...]
// A benchmark runs if its name starts with one of the NAMEs, or if there are none.
IBenchmark[] all =
[
    .. typeof(IBenchmark).Assembly.GetTypes()
        .Where(type => type.IsClass && type.IsAssignableTo(typeof(IBenchmark)))
        .Select(type => (IBenchmark)Activator.CreateInstance(type)!)
        .OrderBy(benchmark => benchmark.Name, StringComparer.Ordinal),
];
IBenchmark[] chosen = Array.FindAll(all, benchmark =>
    args.Length == 0 || Array.Exists(args, name => benchmark.Name.StartsWith(name, StringComparison.Ordinal)));
if (chosen.Length == 0)
{
    Console.Error.WriteLine($"Name some of: {string.Join(", ", all.Select(benchmark => benchmark.Name))}.");
    return 2;
}

bool allSound = true;
foreach (IBenchmark benchmark in chosen)
{
    Console.WriteLine($"\n## {benchmark.Name}");
    using var bench = new Bench(Console.Out);
    try
    {
        benchmark.Run(bench);
        allSound &= bench.AnswersAgree;
    }
    catch (BenchmarkException fault)
    {
        Console.WriteLine($"FAILED: {fault.Message}");
        allSound = false;
    }
}

return allSound ? 0 : 1;

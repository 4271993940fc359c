namespace Shoal.Deb.Calibration;

internal enum SearchMethod
{
    /// <summary>Levenberg-Marquardt on transformed parameters, from several starts.</summary>
    LeastSquares,

    /// <summary>The restarted simplex search of DEBtool.</summary>
    NelderMead,
}

internal sealed record CalibrationOptions
{
    public Loss Loss { get; init; } = Loss.SymmetricBounded;

    public SearchMethod Method { get; init; } = SearchMethod.LeastSquares;

    /// <summary>For least squares: the given start, and others scattered around it.</summary>
    public int Starts { get; init; } = 8;

    /// <summary>For Nelder-Mead: the most rounds.</summary>
    public int Rounds { get; init; } = 100;

    /// <summary>The most steps of one start or round.</summary>
    public int Steps { get; init; } = 500;

    public bool Intervals { get; init; } = true;

    /// <summary>The share by which the loss may rise within a profile interval.</summary>
    public double ProfileRise { get; init; } = 0.1;

    public long Seed { get; init; } = 1;

    public int Threads { get; init; } = 1;

    /// <summary>How many searches and profiles a fit takes, as a measure of its progress.</summary>
    public int JobCount(CalibrationProblem problem) =>
        (Method == SearchMethod.NelderMead ? 1 : Starts) + (Intervals ? problem.Free.Count : 0);
}

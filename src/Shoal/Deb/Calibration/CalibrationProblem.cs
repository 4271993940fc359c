namespace Shoal.Deb.Calibration;

/// <summary>Data, start values and the parameters to estimate.</summary>
internal sealed record CalibrationProblem(
    string Species,
    Trial Start,
    IReadOnlyList<string> Free,
    IReadOnlyList<DataSet> Data,
    IReadOnlyList<PseudoDatum> PseudoData);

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

/// <summary>The outcome of a calibration.</summary>
/// <param name="Problem">What was asked.</param>
/// <param name="Options">How it was searched for.</param>
/// <param name="Best">The lowest loss found; its evaluations are those of the whole search.</param>
/// <param name="Attempts">Each start of least squares, or each round of Nelder-Mead.</param>
/// <param name="Intervals">One for each free parameter, if they were asked for.</param>
/// <param name="Fits">Each data set with its predictions.</param>
/// <param name="PseudoFits">Each pseudo-datum with the value that the fit has.</param>
internal sealed record CalibrationResult(
    CalibrationProblem Problem,
    CalibrationOptions Options,
    Estimate Best,
    IReadOnlyList<Estimate> Attempts,
    IReadOnlyList<ProfileInterval> Intervals,
    IReadOnlyList<SetFit> Fits,
    IReadOnlyList<SetFit> PseudoFits)
{
    public FitMeasures Measures { get; } = FitMeasures.Of(Fits, PseudoFits);

    public DebSpecies Species => new(Problem.Species, Best.Values.Model);

    /// <summary>The free parameters that the data alone do not determine.</summary>
    public IReadOnlyList<ProfileInterval> Undetermined =>
        [.. Intervals.Where(interval => interval.Support != Support.Data)];
}

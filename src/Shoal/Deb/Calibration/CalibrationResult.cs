namespace Shoal.Deb.Calibration;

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
}

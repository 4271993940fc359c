namespace Shoal.Deb.Calibration;

/// <summary>Data, start values and the parameters to estimate.</summary>
internal sealed record CalibrationProblem(
    string Species,
    Trial Start,
    IReadOnlyList<string> Free,
    IReadOnlyList<DataSet> Data,
    IReadOnlyList<PseudoDatum> PseudoData);

namespace Shoal.Deb.Calibration;

/// <summary>Where a search ended.</summary>
internal sealed record Estimate(Trial Values, double Loss, bool Converged, int Evaluations);

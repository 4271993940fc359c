namespace Shoal.Numerics;

/// <summary>The best point that a search found, whether or not it converged.</summary>
internal sealed record Minimum(double[] Point, double Value, bool Converged, int Steps, int Evaluations);

namespace Shoal.Deb.Calibration;

/// <summary>A data set beside its predictions.</summary>
internal sealed record SetFit(DataSet Set, double[] Predicted)
{
    public bool IsCounted => Set.TotalWeight > 0;

    /// <summary>RE: the weighted mean error over the mean datum. A set of weight 0 takes the plain mean.</summary>
    public double RelativeError
    {
        get
        {
            double[] weights = IsCounted ? Set.Weights : DataSet.EqualWeights(Predicted.Length, 1);
            double error = 0;
            for (int i = 0; i < Predicted.Length; i++)
            {
                error += weights[i] * Math.Abs(Predicted[i] - Set.Y[i]);
            }

            return error / DataSet.Sum(weights) / Math.Abs(DataSet.Sum(Set.Y) / Set.Y.Length);
        }
    }

    public double LossOf(Loss loss)
    {
        double[] residuals = (double[])Predicted.Clone();
        loss.ToResiduals(Set.Y, Set.Weights, residuals);
        return IsCounted ? LossFunctions.SumOfSquares(residuals) : 0;
    }
}

/// <summary>Goodness of fit. The losses include the pseudo-data; the other measures do not.</summary>
/// <param name="LossSb">The symmetric bounded loss.</param>
/// <param name="LossSu">The symmetric unbounded loss; infinite if a set's predictions are all 0.</param>
/// <param name="Mre">The mean of RE, with each set at its weight.</param>
/// <param name="Smse">The symmetric mean squared error, without a square root.</param>
/// <param name="UnweightedMre">The plain mean of RE over the sets that count, as in Hasegawa et al. (2024).</param>
internal sealed record FitMeasures(double LossSb, double LossSu, double Mre, double Smse, double UnweightedMre)
{
    /// <summary>In percent.</summary>
    public double Gof => 100 * (1 - Mre);

    public static FitMeasures Of(IReadOnlyList<SetFit> data, IReadOnlyList<SetFit> pseudoData)
    {
        double sb = 0, su = 0, weight = 0, weightedError = 0, error = 0, counted = 0;
        foreach (SetFit fit in data.Where(fit => fit.IsCounted))
        {
            sb += fit.LossOf(Loss.SymmetricBounded);
            su += fit.LossOf(Loss.SymmetricUnbounded);
            weight += fit.Set.TotalWeight;
            weightedError += fit.Set.TotalWeight * fit.RelativeError;
            error += fit.RelativeError;
            counted++;
        }

        double smse = 2 * sb / weight;
        foreach (SetFit fit in pseudoData)
        {
            sb += fit.LossOf(Loss.SymmetricBounded);
            su += fit.LossOf(Loss.SymmetricUnbounded);
        }

        return new FitMeasures(sb, su, weightedError / weight, smse, error / counted);
    }
}

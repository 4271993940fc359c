using Shoal.Results;
using Shoal.Statistics;

namespace Shoal.Tags;

/// <summary>The comparison of areas as tables, with quantities named as in R.</summary>
internal static class AreaComparisonTables
{
    public static IReadOnlyList<ResultTable> All(AreaComparison comparison) =>
        [Tests(comparison), Coefficients(comparison)];

    public static ResultTable Tests(AreaComparison comparison) => ResultTable.Of("lrt", comparison.Models)
        .Text("model", model => model.Fit.Formula)
        .Whole("n", model => model.Fit.RowCount)
        .Whole("npar", model => model.Fit.ParameterCount)
        .Number("aic", model => model.Fit.Aic)
        .Number("bic", model => model.Fit.Bic)
        .Number("loglik", model => model.Fit.LogLikelihood)
        .Number("deviance", model => -2 * model.Fit.LogLikelihood)
        .Number("chisq", model => model.Test?.ChiSquare)
        .Whole("df", model => model.Test?.DegreesOfFreedom)
        .Number("p", model => model.Test?.PValue)
        .Number("cox_snell_r2", model => model.CoxSnell)
        .Text("status", model => Status(model.Fit));

    public static ResultTable Coefficients(AreaComparison comparison) =>
        ResultTable.Of<Row>("coefficients", [.. Rows(comparison.Models[^1].Fit), .. Rows(comparison.Restricted)])
            .Text("method", row => row.Fit.Method == FitMethod.Reml ? "REML" : "ML")
            .Text("quantity", row => row.Quantity)
            .Number("value", row => row.Value)
            .Number("se", row => row.StandardError)
            .Number("t", row => row.Value / row.StandardError)
            .Text("status", row => Status(row.Fit));

    private static string Status(MixedModelFit fit) =>
        !fit.Converged ? "not_converged" : fit.IsSingular ? "singular" : "ok";

    private static IEnumerable<Row> Rows(MixedModelFit fit) =>
    [
        .. fit.FixedEffects.Select(effect => new Row(fit, effect.Name, effect.Estimate, effect.StandardError)),
        new Row(fit, "sd_id", fit.VarianceComponents[0].Value, null),
        new Row(fit, "sigma", fit.Sigma, null),
    ];

    private sealed record Row(MixedModelFit Fit, string Quantity, double Value, double? StandardError);
}

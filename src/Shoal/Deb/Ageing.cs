using Shoal.Numerics;

namespace Shoal.Deb;

/// <summary>
/// Survival of ageing in the Weibull-Gompertz form that Add-my-Pet uses, which takes the growth period to be short
/// beside the life span (Kooijman 2010, section 6.1). Times are at the reference temperature.
/// </summary>
/// <param name="acceleration">h_a, in 1/d2.</param>
/// <param name="stress">s_G.</param>
/// <param name="turnover">v/L_m, in 1/d.</param>
internal sealed class Ageing(double acceleration, double stress, double turnover)
{
    public double Survival(double age, double food) => CurveAt(food).Survival(age);

    /// <summary>a_m, the area under the survival curve, in days.</summary>
    public double MeanLifeSpan(double food)
    {
        SurvivalCurve curve = CurveAt(food);
        double unit = 1 / Math.Max(curve.WeibullRate, curve.GompertzRate);
        var stepper = new OdeStepper(1, 1e-10);
        stepper.SmallestScale[0] = unit;
        double[] area = [0];
        for (double age = 0; curve.Survival(age) > 1e-13;)
        {
            if (stepper.Advance(curve, area, ref age, age + Math.Max(unit, age / 4)) == OdeStop.Failed)
            {
                return double.NaN;
            }
        }

        return area[0];
    }

    private SurvivalCurve CurveAt(double food) =>
        new(Math.Cbrt(acceleration * turnover / 6), stress * food * food * food * turnover);

    private sealed class SurvivalCurve(double weibullRate, double gompertzRate) : IOdeSystem
    {
        public double WeibullRate => weibullRate;

        public double GompertzRate => gompertzRate;

        public double Survival(double age)
        {
            double weibull = weibullRate * age;
            return Math.Exp(-weibull * weibull * weibull * GompertzFactor(gompertzRate * age));
        }

        public void Rates(double time, ReadOnlySpan<double> state, Span<double> rates) => rates[0] = Survival(time);

        /// <summary>6 (exp(x) - 1 - x - x^2/2)/x^3, by its series where the terms would cancel.</summary>
        private static double GompertzFactor(double x) => Math.Abs(x) < 0.05
            ? 1 + x / 4 * (1 + x / 5 * (1 + x / 6 * (1 + x / 7 * (1 + x / 8 * (1 + x / 9)))))
            : 6 * (Math.Exp(x) - 1 - x - x * x / 2) / (x * x * x);
    }
}

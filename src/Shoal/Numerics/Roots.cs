namespace Shoal.Numerics;

/// <summary>Roots of a function of one variable, by Brent's (1973) method.</summary>
internal static class Roots
{
    private const int MaxIterations = 200;
    private const double Epsilon = 2.220446049250313e-16;

    /// <summary>
    /// A root between <paramref name="a"/> and <paramref name="b"/>, within an absolute tolerance.
    /// NaN if the function has the same sign at both ends or is NaN somewhere on the way.
    /// </summary>
    public static double Find(Func<double, double> function, double a, double b, double tolerance) =>
        Find(function, a, function(a), b, function(b), tolerance);

    /// <summary>The same, for a caller who already has the values at both ends.</summary>
    public static double Find(Func<double, double> function, double a, double fa, double b, double fb, double tolerance)
    {
        if (!(fa <= 0 && fb >= 0) && !(fa >= 0 && fb <= 0))
        {
            return double.NaN;
        }

        // b is the best estimate, a the one before it, and the root lies between b and c.
        double c = a, fc = fa, step = b - a, earlierStep = step;
        for (int iteration = 0; iteration < MaxIterations && !double.IsNaN(fb); iteration++)
        {
            if (Math.Abs(fc) < Math.Abs(fb))
            {
                (a, fa, b, fb, c, fc) = (b, fb, c, fc, b, fb);
            }

            double least = 2 * Epsilon * Math.Abs(b) + tolerance / 2, half = (c - b) / 2;
            if (Math.Abs(half) <= least || fb == 0)
            {
                return b;
            }

            double proposal = Math.Abs(earlierStep) >= least && Math.Abs(fa) > Math.Abs(fb)
                ? InterpolatedStep(a, fa, b, fb, c, fc)
                : double.NaN;
            bool trusted = proposal / half is >= 0 and < 1.5 && Math.Abs(proposal) < Math.Abs(earlierStep) / 2;
            (earlierStep, step) = trusted ? (step, proposal) : (half, half);

            (a, fa) = (b, fb);
            b += Math.Abs(step) > least ? step : Math.CopySign(least, half);
            fb = function(b);
            if (fb > 0 == fc > 0)
            {
                (c, fc, step, earlierStep) = (a, fa, b - a, b - a);
            }
        }

        return double.NaN;
    }

    /// <summary>The secant step from b, or the inverse quadratic one when three distinct points are known.</summary>
    private static double InterpolatedStep(double a, double fa, double b, double fb, double c, double fc)
    {
        double s = fb / fa;
        if (a == c)
        {
            return (b - a) * s / (1 - s);
        }

        double q = fa / fc, r = fb / fc;
        return -s * ((c - b) * q * (q - r) - (b - a) * (r - 1)) / ((q - 1) * (r - 1) * (s - 1));
    }
}

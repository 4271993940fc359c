using CsCheck;
using Shoal.Numerics;

namespace Shoal.Tests.Numerics;

public sealed class SolverTests
{
    [Fact]
    public void Brent_finds_the_root_of_a_power() => Gen.Select(Gen.Double[0.01, 9], Gen.Double[0.2, 12]).Sample(
        (root, power) =>
            Near.Absolute(root, Roots.Find(x => Math.Pow(x, power) - Math.Pow(root, power), 0, 10, 1e-12), 1e-11),
        seed: "0000000000d1", iter: 200, threads: 1);

    [Fact]
    public void Brent_gives_NaN_without_a_bracket() =>
        Assert.True(double.IsNaN(Roots.Find(x => x * x + 1, -1, 1, 1e-9)));

    [Fact]
    public void The_stepper_stops_on_an_event_and_goes_on_from_it()
    {
        var stepper = new OdeStepper(2, 1e-10);
        Array.Fill(stepper.SmallestScale, 1);
        (double[] state, double time) = ([0, 1], 0);
        Assert.Equal(OdeStop.Event, stepper.Advance(new Oscillator(), state, ref time, 10));
        Near.Absolute(Math.PI / 6, time, 1e-9);

        (state[0], time) = (0.5 + 1e-15, Math.PI / 6);
        Assert.Equal(OdeStop.End, stepper.Advance(new Oscillator(), state, ref time, 6));
        Near.Absolute(Math.Sin(6), state[0], 1e-8);
    }

    [Fact]
    public void The_stepper_reports_rates_that_are_not_numbers()
    {
        double time = 0;
        Assert.Equal(OdeStop.Failed, new OdeStepper(2, 1e-8).Advance(new Oscillator(), [double.NaN, 1], ref time, 1));
    }

    [Fact]
    public void Nelder_Mead_finds_a_minimum_and_returns_its_best_point_when_cut_short()
    {
        static double Valley(double[] p) => 100 * Math.Pow(p[1] - p[0] * p[0], 2) + Math.Pow(1 - p[0], 2);

        Minimum whole = NelderMead.Minimise(Valley, [-1.2, 1]);
        Minimum cut = NelderMead.Minimise(Valley, [-1.2, 1], maxSteps: 10);
        Assert.True(whole.Converged);
        Near.Absolute(1, whole.Point[0], 1e-3);
        Assert.False(cut.Converged);
        Assert.Equal(Valley(cut.Point), cut.Value);
        Assert.InRange(cut.Value, whole.Value, Valley([-1.2, 1]));
    }

    [Fact]
    public void Nelder_Mead_keeps_out_of_infeasible_points() =>
        Near.Absolute(2, NelderMead.Minimise(p => p[0] < 2 ? double.NaN : p[0], [5]).Point[0], 1e-3);

    [Theory]
    [InlineData(5, 1)]
    [InlineData(0.5, 0.5)]
    public void Least_squares_finds_the_minimum_within_its_bounds(double upper, double expected)
    {
        Minimum found = LevenbergMarquardt.Minimise(new BoundedValley(upper), [-1.2, 1], 1e-14, 200);
        Assert.True(found.Converged);
        Near.Absolute(expected, found.Point[0], 1e-5);
        Near.Absolute(expected * expected, found.Point[1], 1e-5);
    }

    private sealed class Oscillator : IOdeSystem
    {
        public void Rates(double time, ReadOnlySpan<double> state, Span<double> rates) =>
            (rates[0], rates[1]) = (state[1], -state[0]);

        public double Event(double time, ReadOnlySpan<double> state) => state[0] - 0.5;
    }

    private sealed class BoundedValley(double upper) : ISumOfSquares
    {
        public int ResidualCount => 2;

        public double[] Lower { get; } = [-5, -5];

        public double[] Upper { get; } = [upper, 5];

        public bool TryResiduals(double[] point, double[] residuals)
        {
            (residuals[0], residuals[1]) = (10 * (point[1] - point[0] * point[0]), 1 - point[0]);
            return true;
        }
    }
}

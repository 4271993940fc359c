using System.Runtime.CompilerServices;

namespace Shoal.Numerics;

/// <summary>
/// The adaptive Runge-Kutta 5(4) pair of Dormand and Prince (1980), with located events. It keeps its step size from
/// one call to the next and is not thread safe.
/// </summary>
/// <param name="size">The number of equations.</param>
/// <param name="tolerance">The error allowed in a step, relative to each variable's size.</param>
internal sealed class OdeStepper(int size, double tolerance)
{
    private const int MaxSteps = 5_000_000;

    private readonly double[] _k1 = new double[size], _k2 = new double[size], _k3 = new double[size],
        _k4 = new double[size], _k5 = new double[size], _k6 = new double[size], _k7 = new double[size],
        _start = new double[size], _next = new double[size];

    private double _step = double.PositiveInfinity;

    /// <summary>
    /// For each variable, the size below which its error is held absolutely. Set it for any that is 0.
    /// </summary>
    public double[] SmallestScale { get; } = new double[size];

    /// <summary>Moves the state and the time forward to <paramref name="end"/>, or to the first event.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public OdeStop Advance(IOdeSystem system, Span<double> state, ref double time, double end)
    {
        system.Rates(time, state, _k1);
        double before = system.Event(time, state);
        for (int steps = 0; time < end; steps++)
        {
            bool isLast = _step >= end - time;
            double step = isLast ? end - time : _step;
            if (steps == MaxSteps || time + step == time)
            {
                return OdeStop.Failed;
            }

            state.CopyTo(_start);
            double error = TryStep(system, time, step);

            // The fourth root controls the step as well as the usual fifth, and costs far less.
            double growth = double.IsNaN(error) ? 0.1 : Math.Clamp(0.9 / Math.Sqrt(Math.Sqrt(error)), 0.1, 5);
            if (!(error <= 1))
            {
                _step = step * growth;
                continue;
            }

            // A step cut short by the end says little about the size that the next one can have.
            _step = isLast && double.IsFinite(_step) ? Math.Max(_step, step * growth) : step * growth;
            double after = system.Event(time + step, _next);
            if (before < 0 && after >= 0)
            {
                time += StepToEvent(system, time, before, step, after);
                _next.CopyTo(state);
                return double.IsNaN(time) ? OdeStop.Failed : OdeStop.Event;
            }

            (before, time) = (after, isLast ? end : time + step);
            _next.CopyTo(state);
            _k7.AsSpan().CopyTo(_k1);
            system.Stepped(time, state);
        }

        return OdeStop.End;
    }

    /// <summary>
    /// Retakes the step at the length that ends on the event, so the event has the method's full order.
    /// </summary>
    private double StepToEvent(IOdeSystem system, double time, double before, double step, double after)
    {
        double EventAfter(double length)
        {
            TryStep(system, time, length);
            return system.Event(time + length, _next);
        }

        double located = Roots.Find(EventAfter, 0, before, step, after, 1e-13 * step);
        TryStep(system, time, located);
        return located;
    }

    /// <summary>Fills the next state and returns its error as a multiple of the error allowed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double TryStep(IOdeSystem system, double t, double h)
    {
        double[] y = _start, next = _next, k1 = _k1, k2 = _k2, k3 = _k3, k4 = _k4, k5 = _k5, k6 = _k6, k7 = _k7;
        for (int i = 0; i < y.Length; i++)
        {
            next[i] = y[i] + h * (1.0 / 5 * k1[i]);
        }

        system.Rates(t + h / 5, next, k2);
        for (int i = 0; i < y.Length; i++)
        {
            next[i] = y[i] + h * (3.0 / 40 * k1[i] + 9.0 / 40 * k2[i]);
        }

        system.Rates(t + 0.3 * h, next, k3);
        for (int i = 0; i < y.Length; i++)
        {
            next[i] = y[i] + h * (44.0 / 45 * k1[i] - 56.0 / 15 * k2[i] + 32.0 / 9 * k3[i]);
        }

        system.Rates(t + 0.8 * h, next, k4);
        for (int i = 0; i < y.Length; i++)
        {
            next[i] = y[i] + h * (19372.0 / 6561 * k1[i] - 25360.0 / 2187 * k2[i] + 64448.0 / 6561 * k3[i]
                - 212.0 / 729 * k4[i]);
        }

        system.Rates(t + 8.0 / 9 * h, next, k5);
        for (int i = 0; i < y.Length; i++)
        {
            next[i] = y[i] + h * (9017.0 / 3168 * k1[i] - 355.0 / 33 * k2[i] + 46732.0 / 5247 * k3[i]
                + 49.0 / 176 * k4[i] - 5103.0 / 18656 * k5[i]);
        }

        system.Rates(t + h, next, k6);
        for (int i = 0; i < y.Length; i++)
        {
            next[i] = y[i] + h * (35.0 / 384 * k1[i] + 500.0 / 1113 * k3[i] + 125.0 / 192 * k4[i]
                - 2187.0 / 6784 * k5[i] + 11.0 / 84 * k6[i]);
        }

        system.Rates(t + h, next, k7);
        double worst = 0;
        for (int i = 0; i < y.Length; i++)
        {
            double error = h * (71.0 / 57600 * k1[i] - 71.0 / 16695 * k3[i] + 71.0 / 1920 * k4[i]
                - 17253.0 / 339200 * k5[i] + 22.0 / 525 * k6[i] - 1.0 / 40 * k7[i]);
            double scale = Math.Max(Math.Max(Math.Abs(y[i]), Math.Abs(next[i])), SmallestScale[i]);
            worst = Math.Max(worst, error == 0 ? 0 : Math.Abs(error) / scale);
        }

        return worst / tolerance;
    }
}

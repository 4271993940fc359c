namespace Shoal.Numerics;

/// <summary>Ordinary differential equations for an <see cref="OdeStepper"/>.</summary>
internal interface IOdeSystem
{
    void Rates(double time, ReadOnlySpan<double> state, Span<double> rates);

    /// <summary>Integration stops where this rises through zero. By default it never does.</summary>
    double Event(double time, ReadOnlySpan<double> state) => -1;

    /// <summary>Hears of each whole step that is taken; the step onto an event is not one.</summary>
    void Stepped(double time, ReadOnlySpan<double> state)
    {
    }
}

/// <summary>Why an <see cref="OdeStepper"/> stopped.</summary>
internal enum OdeStop
{
    End,
    Event,

    /// <summary>The rates were not finite, or the equations too stiff to finish.</summary>
    Failed,
}

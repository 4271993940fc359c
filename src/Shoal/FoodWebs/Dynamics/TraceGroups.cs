using System.Runtime.CompilerServices;

namespace Shoal.FoodWebs.Dynamics;

/// <summary>
/// Knows which groups are a mere trace at present. A trace still feeds, grows and is eaten, but it is too little to
/// count as food or as a predator, which spares the kernel its columns of the preference matrix.
/// </summary>
internal sealed class TraceGroups
{
    private const double ReturnFactor = 1000;

    private readonly (int First, int Count)[] _groups;
    private readonly bool[] _isTrace, _wasTrace;
    private readonly int[] _states;
    private int _consumers;

    /// <param name="groups">Where each group lies in a state that ends with the resources.</param>
    /// <param name="thresholdBiomass">In g/m²; at 0 no group is ever a trace.</param>
    public TraceGroups((int First, int Count)[] groups, double thresholdBiomass)
    {
        (_groups, ThresholdBiomass) = (groups, thresholdBiomass);
        (_isTrace, _wasTrace) = (new bool[groups.Length], new bool[groups.Length]);
        _states = new int[groups.Sum(group => group.Count) + ResourceSupply.Count];
        ListStates();
    }

    public IReadOnlyList<(int First, int Count)> Groups => _groups;

    public double ThresholdBiomass { get; }

    /// <summary>Whether a group that was once a trace has since grown far beyond the threshold.</summary>
    public bool OneHasReturned { get; private set; }

    /// <summary>The classes that count as predators.</summary>
    public ReadOnlySpan<int> Predators => _states.AsSpan(0, _consumers);

    /// <summary>The classes and resources that count as food.</summary>
    public ReadOnlySpan<int> Prey => _states.AsSpan(0, _consumers + ResourceSupply.Count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Observe(int group, double biomass)
    {
        OneHasReturned |= _wasTrace[group] & (biomass > ReturnFactor * ThresholdBiomass);
        if (_isTrace[group] != (biomass <= ThresholdBiomass))
        {
            (_isTrace[group], _wasTrace[group]) = (!_isTrace[group], true);
            ListStates();
        }
    }

    private void ListStates()
    {
        _consumers = 0;
        for (int g = 0; g < _groups.Length; g++)
        {
            for (int k = 0; k < _groups[g].Count && !_isTrace[g]; k++)
            {
                _states[_consumers++] = _groups[g].First + k;
            }
        }

        for (int j = 0; j < ResourceSupply.Count; j++)
        {
            _states[_consumers + j] = _states.Length - ResourceSupply.Count + j;
        }
    }
}

using Shoal.Formats.NetCdf;

namespace Shoal.Formats.FoodWebs;

/// <summary>
/// A variable's values by cell and time step, whatever the order of its dimensions and whichever it lacks.
/// </summary>
internal sealed class NetCdfField
{
    private readonly double[] _values;
    private readonly (int Length, int Stride)[] _space;
    private readonly int _timeStride;

    /// <param name="variable">The variable.</param>
    /// <param name="space">The dimensions that cells are counted along, the last one fastest.</param>
    /// <param name="time">The dimension of time, if any.</param>
    public NetCdfField(NetCdfVariable variable, IReadOnlyList<NetCdfDimension> space, NetCdfDimension? time)
    {
        Dictionary<string, int> strides = [];
        int stride = 1;
        foreach (NetCdfDimension dimension in variable.Dimensions.Reverse().Where(dimension => dimension.Length != 1))
        {
            if ((dimension.Name != time?.Name && space.All(other => other.Name != dimension.Name))
                || !strides.TryAdd(dimension.Name, stride))
            {
                throw variable.Error(
                    $"it varies along '{dimension.Name}'; "
                    + $"expected only {string.Join(", ", space.Select(d => d.Name))} and time");
            }

            stride *= dimension.Length;
        }

        _values = variable.ReadAll();
        _space =
            [.. space.Reverse().Select(dimension => (dimension.Length, strides.GetValueOrDefault(dimension.Name)))];
        _timeStride = time is null ? 0 : strides.GetValueOrDefault(time.Name);
    }

    public (double Scale, double Offset) Conversion { get; init; } = (1, 0);

    /// <summary>
    /// Interpolation leaves slightly negative fluxes in model output. Sets them to 0, and counts them.
    /// </summary>
    public int ZeroSlightNegatives()
    {
        double slight = 0.01 * _values.Where(double.IsFinite).Append(0).Max();
        int count = 0;
        foreach (ref double value in _values.AsSpan())
        {
            if (value < 0 && value >= -slight)
            {
                (value, count) = (0, count + 1);
            }
        }

        return count;
    }

    /// <summary>NaN where the value is missing.</summary>
    public double At(int cell, int step = 0)
    {
        int index = step * _timeStride;
        foreach ((int length, int stride) in _space)
        {
            (cell, int position) = Math.DivRem(cell, length);
            index += position * stride;
        }

        return (_values[index] * Conversion.Scale) + Conversion.Offset;
    }
}

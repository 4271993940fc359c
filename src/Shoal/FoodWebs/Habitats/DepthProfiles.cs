using System.Runtime.CompilerServices;
using Shoal.Numerics;
using Shoal.Numerics.Simd;

namespace Shoal.FoodWebs.Habitats;

/// <summary>A vertical distribution: equal shares around two centres, which may be the same.</summary>
internal readonly record struct Distribution(double FirstCentreM, double SecondCentreM, double WidthM);

/// <summary>
/// Vertical distributions on a 1 m grid. Many classes share a distribution and each covers little of a deep column,
/// so every distinct one is evaluated once, and only where it is not negligible.
/// </summary>
internal sealed class DepthProfiles<T>(LaneArena arena, double bottomM)
    where T : unmanaged, ILanes<T>
{
    // Beyond this many widths from its centre lies less than 1e-13 of a distribution.
    private const double Reach = 7.5;

    private readonly int _points = (int)bottomM + 1;
    private readonly Dictionary<Distribution, int> _numbers = [];
    private readonly List<(int FirstBlock, LaneBuffer<T> Shares)> _profiles = [];

    /// <summary>The overlap Σ min(a, b) of every pair, stored as [i · n + j], for each of several sets.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[][] Overlaps(params Distribution[][] sets)
    {
        int[][] numbers = Array.ConvertAll(sets, set => Array.ConvertAll(set, NumberOf));
        int distinct = _profiles.Count;
        Span<double> known = arena.Take<T>(distinct * distinct).Values;
        known.Fill(-1);
        double[][] matrices = new double[sets.Length][];
        for (int set = 0; set < sets.Length; set++)
        {
            int[] profiles = numbers[set];
            double[] matrix = matrices[set] = new double[profiles.Length * profiles.Length];
            int link = 0;
            foreach (int a in profiles)
            {
                foreach (int b in profiles)
                {
                    if (known[(a * distinct) + b] < 0)
                    {
                        known[(a * distinct) + b] = known[(b * distinct) + a] = a == b ? 1 : Overlap(a, b);
                    }

                    matrix[link++] = known[(a * distinct) + b];
                }
            }
        }

        return matrices;
    }

    /// <summary>The share of a distribution at each metre from the surface down.</summary>
    public double[] Shares(Distribution distribution)
    {
        (int firstBlock, LaneBuffer<T> profile) = _profiles[NumberOf(distribution)];
        double[] shares = new double[_points];
        int top = firstBlock * T.Count;
        profile.Values[..Math.Min(profile.Values.Length, _points - top)].CopyTo(shares.AsSpan(top));
        return shares;
    }

    private int NumberOf(Distribution distribution)
    {
        if (!_numbers.TryGetValue(distribution, out int number))
        {
            (double first, double second, double width) = distribution;
            _profiles.Add(first == second
                ? Normal(first, width)
                : Mixture(NumberOf(new(first, first, width)), NumberOf(new(second, second, width))));
            _numbers[distribution] = number = _profiles.Count - 1;
        }

        return number;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int, LaneBuffer<T>) Normal(double centreM, double widthM)
    {
        int firstBlock = (int)Math.Max(0, centreM - (Reach * widthM)) / T.Count;
        int end = (int)Math.Min(_points, centreM + (Reach * widthM) + 1);
        LaneBuffer<T> profile = arena.Take<T>(end - (firstBlock * T.Count));
        Span<T> shares = profile.Blocks;
        T sum = default, curvature = -0.5 / (widthM * widthM);
        for (int b = 0; b < shares.Length; b++)
        {
            T depth = T.Indices() + ((firstBlock + b) * T.Count);
            T distance = depth - centreM;
            sum += shares[b] = T.WhereLess(depth, _points, LaneMath.Exp(curvature * distance * distance));
        }

        T perTotal = 1 / T.Sum(sum);
        foreach (ref T share in shares)
        {
            share *= perTotal;
        }

        return (firstBlock, profile);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int, LaneBuffer<T>) Mixture(int first, int second)
    {
        int firstBlock = Math.Min(_profiles[first].FirstBlock, _profiles[second].FirstBlock);
        LaneBuffer<T> mixture = arena.Take<T>((Math.Max(EndOf(first), EndOf(second)) - firstBlock) * T.Count);
        foreach ((int start, LaneBuffer<T> part) in (ReadOnlySpan<(int, LaneBuffer<T>)>)[_profiles[first],
            _profiles[second]])
        {
            Span<T> source = part.Blocks, target = mixture.Blocks[(start - firstBlock)..];
            for (int b = 0; b < source.Length; b++)
            {
                target[b] += 0.5 * source[b];
            }
        }

        return (firstBlock, mixture);
    }

    private int EndOf(int profile) => _profiles[profile].FirstBlock + _profiles[profile].Shares.BlockCount;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Overlap(int first, int second)
    {
        ((int startA, LaneBuffer<T> a), (int startB, LaneBuffer<T> b)) = (_profiles[first], _profiles[second]);
        int start = Math.Max(startA, startB);
        int length = Math.Min(startA + a.BlockCount, startB + b.BlockCount) - start;
        if (length <= 0)
        {
            return 0;
        }

        Span<T> left = a.Blocks.Slice(start - startA, length), right = b.Blocks.Slice(start - startB, length);
        T sum = default;
        for (int k = 0; k < left.Length; k++)
        {
            sum += T.Min(left[k], right[k]);
        }

        return T.Sum(sum);
    }
}

using CsCheck;

namespace Shoal.Tests;

/// <summary>Checks a property on the same cases in every run. CsCheck's own seed fixes only the first case.</summary>
internal static class SeededProperty
{
    public static void Holds<T>(this Gen<T> generator, Action<T> assert, int cases)
    {
        for (uint index = 0; index < cases; index++)
        {
            // A seed of one case also lets CsCheck print the values that failed.
            generator.Sample(assert, seed: new PCG(1, index).ToString(), iter: 1, threads: 1);
        }
    }
}

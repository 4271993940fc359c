using CsCheck;

namespace Shoal.Tests;

internal static class SeededProperty
{
    /// <summary>A generator of the same cases in every run. CsCheck's own seed fixes only the first case.</summary>
    public static Gen<T> Seeded<T>(this Gen<T> generator) => new FixedStream<T>(generator);

    private sealed class FixedStream<T>(Gen<T> generator) : Gen<T>
    {
        private readonly PCG _stream = new(1, 2026);

        public override T Generate(PCG pcg, Size? min, out Size size)
        {
            lock (_stream)
            {
                return generator.Generate(_stream, min, out size);
            }
        }
    }
}

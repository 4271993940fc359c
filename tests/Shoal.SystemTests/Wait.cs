using System.Diagnostics;

namespace Shoal.SystemTests;

internal static class Wait
{
    /// <summary>The limit only stops a hang; no test depends on how fast something is.</summary>
    public static void Until(Func<bool> condition, string what)
    {
        var clock = Stopwatch.StartNew();
        while (!condition())
        {
            Assert.True(clock.Elapsed < TimeSpan.FromMinutes(4), $"Gave up waiting for {what}.");
            Thread.Sleep(20);
        }
    }
}

namespace Shoal.Reports.Figures;

internal static class Runs
{
    /// <summary>The unbroken stretches of items that pass a test.</summary>
    public static IEnumerable<List<T>> Where<T>(IEnumerable<T> items, Func<T, bool> passes)
    {
        List<T> run = [];
        foreach (T item in items)
        {
            if (passes(item))
            {
                run.Add(item);
            }
            else if (run.Count > 0)
            {
                yield return run;
                run = [];
            }
        }

        if (run.Count > 0)
        {
            yield return run;
        }
    }
}

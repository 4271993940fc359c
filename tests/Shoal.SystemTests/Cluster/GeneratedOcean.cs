namespace Shoal.SystemTests.Cluster;

/// <summary>Made-up water columns, enough of them for a run that can be interrupted.</summary>
internal static class GeneratedOcean
{
    public static string Csv(int columns) => "lon,lat,lzprod,szprod,dfbot,photic,depth,Tb,Tm,Tp\n" + string.Concat(
        Enumerable.Range(0, columns).Select(i =>
            $"{150.5 + (i % 100)},{(i / 100) - 59.5},{5 + (i % 83)},{20 + (i % 97)},{5 + (i % 59)},150,"
            + $"{100 + (i % 41 * 100)},3,7,{8 + (i % 21)}\n"));
}

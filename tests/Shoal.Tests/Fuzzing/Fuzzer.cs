using System.Globalization;
using System.Text;

namespace Shoal.Tests.Fuzzing;

/// <summary>
/// Feeds a parser seeded mutations of a sound file. It must give a result or refuse, without hanging or allocating
/// out of proportion. SHOAL_FUZZ_CASES sets the number of cases for a long run.
/// </summary>
internal static class Fuzzer
{
    private const long MostAllocatedBytes = 256 << 20;

    private static readonly string[] Splices =
    [
        "-1",
        "0",
        "2147483647",
        "999999999",
        "99999999999999999999",
        "1e308",
        "1e-320",
        "NaN",
        "-",
        ",",
        ".",
        "#",
        "\"",
        "\n", "\r", " ", "\0", "24:00", "T", "/",
    ];

    public static int Cases { get; } =
        int.Parse(Environment.GetEnvironmentVariable("SHOAL_FUZZ_CASES") ?? "400", CultureInfo.InvariantCulture);

    /// <summary><paramref name="parse"/> gets the path of each mutated file in turn.</summary>
    public static void Run(string path, byte[] sound, Action<string> parse)
    {
        File.WriteAllBytes(path, sound);
        parse(path);
        int refused = 0, seed = 0;
        var fuzzing = Task.Run(() =>
        {
            for (; seed < Cases; seed++)
            {
                File.WriteAllBytes(path, Mutate(sound, new Random(seed)));
                refused += IsRefused(() => parse(path), seed) ? 1 : 0;
            }
        });

        // The limit only stops a hang.
        Assert.True(fuzzing.Wait(TimeSpan.FromSeconds(120 + Cases)), $"Case {seed} hung.");
        Assert.InRange(refused, 1, Cases - 1);
    }

    public static byte[] Mutate(byte[] sound, Random random)
    {
        var bytes = new List<byte>(sound);
        for (int left = 1 + random.Next(3); left > 0 && bytes.Count > 0; left--)
        {
            // Counts and sizes are mostly near the start.
            int at = random.Next(random.Next(2) == 0 ? bytes.Count : Math.Min(bytes.Count, 300));
            int span = Math.Min(bytes.Count - at, 1 + random.Next(random.Next(2) == 0 ? 4 : 60));
            switch (random.Next(7))
            {
                case 0:
                    bytes[at] ^= (byte)(1 << random.Next(8));
                    break;
                case 1:
                    bytes[at] = random.GetItems<byte>([0, 0x7F, 0x80, 0xFF], 1)[0];
                    break;
                case 2:
                    bytes.RemoveRange(at, random.Next(4) == 0 ? bytes.Count - at : span);
                    break;
                case 3:
                    bytes.InsertRange(random.Next(bytes.Count), bytes.GetRange(at, span));
                    break;
                default:
                    ReplaceNextNumber(bytes, at, Splices[random.Next(Splices.Length)]);
                    break;
            }
        }

        return [.. bytes];
    }

    private static void ReplaceNextNumber(List<byte> bytes, int from, string text)
    {
        int start = Math.Max(from, bytes.FindIndex(from, letter => char.IsAsciiDigit((char)letter)));
        int end = bytes.FindIndex(start, letter => !char.IsAsciiDigit((char)letter) && letter != '.');
        bytes.RemoveRange(start, (end < 0 ? bytes.Count : end) - start);
        bytes.InsertRange(start, Encoding.ASCII.GetBytes(text));
    }

    private static bool IsRefused(Action parse, int seed)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        Exception? fault = Record.Exception(parse);
        long allocated = GC.GetAllocatedBytesForCurrentThread() - before;
        Assert.True(fault is null or InputException, $"Case {seed} crashed: {fault}");
        Assert.True(allocated < MostAllocatedBytes, $"Case {seed} allocated {allocated >> 20} MB.");
        return fault is not null;
    }
}

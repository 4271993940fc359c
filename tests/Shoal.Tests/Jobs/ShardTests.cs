using Shoal.Formats.Jobs;

namespace Shoal.Tests.Jobs;

public sealed class ShardTests
{
    [Theory]
    [InlineData(1000, 7)]
    [InlineData(3, 5)]
    public void Shards_split_the_jobs_with_loads_within_one_job_of_each_other(int jobs, int shards)
    {
        static double Cost(int job) => 1 + (job * 37 % 50);

        int[][] parts = [.. Enumerable.Range(1, shards).Select(number => new Shard(number, shards).JobsOf(jobs, Cost))];

        Assert.Equal(Enumerable.Range(0, jobs), parts.SelectMany(part => part).Order());
        Assert.InRange(parts.Max(part => part.Sum(Cost)) - parts.Min(part => part.Sum(Cost)), 0, 50);
    }

    [Fact]
    public void A_log_cut_anywhere_gives_only_whole_jobs()
    {
        var header = new JobLogHeader("1", "abc", new Shard(2, 3), "here");
        using var whole = new MemoryStream();
        JobLog.WriteHeader(whole, header);
        long headerEnd = whole.Length;
        JobLog.Append(whole, 4, [1, 2, 3]);
        long firstEnd = whole.Length;
        JobLog.Append(whole, 7, [9, 9, 9, 9, 9, 9, 9, 9, 9]);

        for (int length = 0; length <= whole.Length; length++)
        {
            using var cut = new MemoryStream(whole.ToArray()[..length]);
            Assert.Equal(length >= headerEnd ? header : null, JobLog.ReadHeader(cut, "log"));
            if (length >= headerEnd)
            {
                int[] expected = length == whole.Length ? [4, 7] : length >= firstEnd ? [4] : [];
                Assert.Equal(expected, JobLog.ReadJobs(cut).Select(record => record.Job));
            }
        }
    }
}

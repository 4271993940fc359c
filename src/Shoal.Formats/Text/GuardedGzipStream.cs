using System.Buffers.Binary;
using System.IO.Compression;

namespace Shoal.Formats.Text;

/// <summary>Unpacks gzip, refusing a file that is damaged, cut short or expands past the limit.</summary>
internal sealed class GuardedGzipStream(FileStream stored, string path) : Stream
{
    private readonly GZipStream _gzip = new(stored, CompressionMode.Decompress);
    private readonly long _limit = InputLimits.ExpandedBytes(stored.Length);
    private long _unpacked;

    // Without this switch .NET takes a file that is cut short for a whole one.
    static GuardedGzipStream() => AppContext.SetSwitch("System.IO.Compression.UseStrictValidation", true);

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => _unpacked; set => throw new NotSupportedException(); }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override int Read(Span<byte> buffer)
    {
        int count;
        try
        {
            count = _gzip.Read(buffer);
        }
        catch (InvalidDataException)
        {
            throw Damaged();
        }

        _unpacked += count;
        if (_unpacked > _limit)
        {
            throw InputLimits.ExpandsTooFar(path);
        }

        return count == 0 && !buffer.IsEmpty && !TrailerIsPlausible() ? throw Damaged() : count;
    }

    public override void Flush()
    {
    }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            _gzip.Dispose();
        }

        base.Dispose(disposing);
    }

    // The switch comes too late in a program that has already used compression, so the size of the last member,
    // which ends the file, is checked too.
    private bool TrailerIsPlausible()
    {
        const int SmallestGzipFile = 18;
        Span<byte> size = stackalloc byte[4];
        return stored.Length >= SmallestGzipFile
            && RandomAccess.Read(stored.SafeFileHandle, size, stored.Length - 4) == 4
            && BinaryPrimitives.ReadUInt32LittleEndian(size) <= _unpacked;
    }

    private InputException Damaged() => new($"{path}: the gzip file is damaged or cut short.");
}

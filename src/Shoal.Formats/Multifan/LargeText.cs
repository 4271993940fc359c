using System.Buffers.Binary;
using Shoal.Formats.Text;

namespace Shoal.Formats.Multifan;

/// <summary>
/// Reads megabytes of ASCII straight into a string of the right length. Growing a buffer and copying it touches twice
/// the memory, which is a marked part of a short run.
/// </summary>
internal static class LargeText
{
    // A gzip trailer is only a claim, so it is believed no further than tables of numbers pack.
    private const int MostPacking = 20;

    public static string Read(string path)
    {
        using StreamReader reader = TextFile.Open(path);
        int filled = 0;
        string start = string.Create(LikelyLength(path), reader, (text, from) => filled = from.ReadBlock(text));
        return start[..filled] + TextFile.ReadAll(reader, path, InputLimits.WholeTextChars, alreadyRead: filled);
    }

    private static int LikelyLength(string path)
    {
        long length = new FileInfo(path).Length;
        if (length > 4)
        {
            using FileStream file = new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
            if (file.ReadByte() == 0x1F && file.ReadByte() == 0x8B)
            {
                byte[] trailer = new byte[4];
                file.Seek(-trailer.Length, SeekOrigin.End);
                file.ReadExactly(trailer);
                length = Math.Min(BinaryPrimitives.ReadUInt32LittleEndian(trailer), MostPacking * length);
            }
        }

        return length <= InputLimits.WholeTextChars ? (int)length : 0;
    }
}

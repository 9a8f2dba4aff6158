using System.Runtime.InteropServices;

namespace GiftChat.Pipeline.Search.Meaning;

internal static class Heaps
{
    private delegate int MallocTrim(nuint keep);

    /// <summary>Gives back the freed memory that the collector, and glibc where it is in use, would otherwise keep. It pauses every thread.</summary>
    public static void Trim()
    {
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        if (NativeLibrary.TryLoad("libc.so.6", out var libc) && NativeLibrary.TryGetExport(libc, "malloc_trim", out var trim))
        {
            Marshal.GetDelegateForFunctionPointer<MallocTrim>(trim)(0);
        }
    }
}

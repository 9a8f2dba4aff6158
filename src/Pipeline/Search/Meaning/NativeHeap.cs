using System.Runtime.InteropServices;

namespace GiftChat.Pipeline.Search.Meaning;

internal static class NativeHeap
{
    private delegate int MallocTrim(nuint keep);

    /// <summary>Has glibc give back what native code has freed, which it otherwise keeps. Elsewhere this does nothing.</summary>
    public static void Trim()
    {
        if (NativeLibrary.TryLoad("libc.so.6", out var libc) && NativeLibrary.TryGetExport(libc, "malloc_trim", out var trim))
        {
            Marshal.GetDelegateForFunctionPointer<MallocTrim>(trim)(0);
        }
    }
}

namespace GiftChat.Pipeline.Understanding;

/// <summary>What must outlast the few turns of history that a turn is given. Each reading hands it on.</summary>
/// <param name="Types">The kinds of product asked for so far, the latest last.</param>
internal sealed record Memory(int QuestionsAsked, IReadOnlyList<AskedType> Types)
{
    public static readonly Memory None = new(0, []);

    private const int MostTypes = 8;

    public AskedType? Find(Topic? type) => type is null ? null : Types.LastOrDefault(earlier => earlier.Type.IsSame(type));

    public Memory With(AskedType asked) =>
        this with { Types = [.. Types.Where(earlier => !earlier.Type.IsSame(asked.Type)).Append(asked).TakeLast(MostTypes)] };
}

/// <param name="Narrowers">The interests that belong to it and leave with it: the silver of "silver earrings".</param>
internal sealed record AskedType(Topic Type, IReadOnlyList<Topic> Narrowers);

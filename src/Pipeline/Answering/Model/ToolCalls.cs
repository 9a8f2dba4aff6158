using System.Text.Json;
using GiftChat.Pipeline.Answering.Components;
using GiftChat.Pipeline.Answering.Model.Grounding;
using GiftChat.Pipeline.Conversations;
using Microsoft.Extensions.AI;

namespace GiftChat.Pipeline.Answering.Model;

/// <summary>Turns the tool calls of one answer into its component slots. A slot that is done, or has failed, never changes again.</summary>
/// <param name="builtIn">The slots that the answer already has.</param>
internal sealed class ToolCalls(IReadOnlyList<ComponentSlot> builtIn, Facts facts, Action<Func<Answer, Answer>> update)
{
    private readonly OrderedDictionary<string, ComponentSlot> slots = new(builtIn.Select(slot => KeyValuePair.Create(slot.Id, slot)));

    public bool ShowedAny => slots.Values.Except(builtIn).Any(slot => slot.State == ComponentState.Done);

    public int InvalidOutputs { get; private set; }

    public IEnumerable<ComponentTool> Open => ComponentTool.All.Where(tool => slots.GetValueOrDefault(tool.SlotId) is null or { State: ComponentState.Loading });

    /// <summary>The model has named a tool, and its arguments are on their way.</summary>
    public void Begin(string? name)
    {
        if (Open.FirstOrDefault(tool => tool.Name == name) is { } tool && !slots.ContainsKey(tool.SlotId))
        {
            Put(new(tool.SlotId, ComponentState.Loading));
        }
    }

    /// <summary>Shows what is valid of a call, and returns what to tell the model.</summary>
    public string Run(FunctionCallContent call)
    {
        if (Open.FirstOrDefault(tool => tool.Name == call.Name) is not { } tool)
        {
            return "That tool cannot be used now. Answer in text.";
        }

        var errors = new FieldErrors();
        var content = (tool.Schema.Read(JsonSerializer.Serialize(call.Arguments), errors) as Component)?.Validate(facts, errors);
        var slot = (slots.GetValueOrDefault(tool.SlotId) ?? new(tool.SlotId, ComponentState.Loading)) with { FieldErrors = errors.All };
        InvalidOutputs += errors.All.Count > 0 ? 1 : 0;
        (slot, var result) = (content, slot.Correction) switch
        {
            (not null, _) => (slot with { State = ComponentState.Done, Content = content }, "Shown to the shopper."),
            (null, null) => (slot with { Correction = errors.Correction }, errors.Correction),
            _ => (slot with { State = ComponentState.Error }, "That could not be shown. Answer in text."),
        };
        Put(slot);
        return result;
    }

    /// <summary>However the answer ends, nothing is left loading: an uncorrected call has failed, and an unfinished one was never made.</summary>
    public void End()
    {
        foreach (var slot in slots.Values.Where(slot => slot.State == ComponentState.Loading).ToList())
        {
            if (slot.Correction is not null)
            {
                Put(slot with { State = ComponentState.Error });
            }
            else if (slots.Remove(slot.Id))
            {
                Publish();
            }
        }
    }

    private void Put(ComponentSlot slot)
    {
        slots[slot.Id] = slot;
        Publish();
    }

    private void Publish() => update(answer => answer with { Components = [.. slots.Values] });
}

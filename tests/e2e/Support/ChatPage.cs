using Deque.AxeCore.Commons;
using Deque.AxeCore.Playwright;

namespace GiftChat.EndToEndTests;

/// <summary>The chat as a shopper meets it: by role and name, and by the documented page hooks. It needs only Playwright and axe.</summary>
public sealed class ChatPage(IPage page, bool hasScript)
{
    public IPage Page => page;

    public ILocator Box => page.GetByRole(AriaRole.Textbox, new() { NameRegex = new("^(Message|Sõnum)$") });

    public ILocator Thread => page.Locator("[data-thread]");

    public ILocator Questions => page.Locator("[data-role=user] [data-text]");

    public ILocator Answers => page.Locator("[data-role=assistant]");

    public ILocator Text => Answers.Last.Locator("[data-region=message]");

    public ILocator Cards => Answers.Last.Locator("[data-product-id]");

    public ILocator Problem => page.GetByRole(AriaRole.Alert);

    /// <summary>The live region that speaks results.</summary>
    public ILocator Spoken => page.Locator("#result");

    public ILocator Pill(string field) => Answers.Last.Locator($"[data-pill={field}]");

    /// <summary>A button whose name is this, or begins with it and goes on to name its product.</summary>
    public ILocator Button(string name, ILocator? within = null) =>
        (within ?? page.Locator("body")).GetByRole(AriaRole.Button, new() { NameRegex = new($"^{Regex.Escape(name)} ?(:|$)") });

    public ILocator Link(string name) => page.GetByRole(AriaRole.Link, new() { Name = name });

    /// <summary>Opens a disclosure by the words on it.</summary>
    public Task ExpandAsync(string summary, ILocator? within = null) =>
        (within ?? page.Locator("body")).Locator("summary", new() { HasText = summary }).Last.ClickAsync();

    /// <summary>Sends a message and does not wait for its answer.</summary>
    public async Task SendAsync(string message)
    {
        await Box.FillAsync(message);
        await page.GetByRole(AriaRole.Button, new() { NameRegex = new("^(Send|Saada)$") }).ClickAsync();
    }

    public Task SayAsync(string message) => TurnAsync(() => SendAsync(message));

    public Task PressAsync(ILocator button) => TurnAsync(() => button.ClickAsync());

    /// <summary>Does something that starts a turn, and waits until that turn has ended.</summary>
    public async Task TurnAsync(Func<Task> start)
    {
        var before = await Answers.CountAsync() == 0 ? null : await Answers.Last.GetAttributeAsync("data-message-id");
        await start();
        await page.Locator($".turn:last-child [data-role=assistant]:not([data-message-id='{before}']) [data-outcome]").WaitForAsync();
        await (hasScript ? Expect(Thread).Not.ToHaveAttributeAsync("data-status", "streaming") : page.WaitForLoadStateAsync());
    }

    public async Task<string[]> CardIdsAsync() => await Cards.EvaluateAllAsync<string[]>("cards => cards.map(card => card.dataset.productId)");

    public async Task<string[]> CardNamesAsync() => [.. await Cards.GetByRole(AriaRole.Heading).AllInnerTextsAsync()];

    public async Task<decimal[]> PricesAsync() => [.. (await Cards.Locator(".price").AllInnerTextsAsync())
        .Select(price => decimal.Parse(price.Trim(' ', '€'), System.Globalization.CultureInfo.InvariantCulture))];

    /// <summary>What axe finds against WCAG 2.2 AA and its own best practices.</summary>
    public async Task<string[]> ViolationsAsync()
    {
        // Axe takes whatever is passing under the composer for a covered target, so it is given the whole page at once.
        var size = page.ViewportSize!;
        await page.SetViewportSizeAsync(size.Width, await page.EvaluateAsync<int>("document.documentElement.scrollHeight"));
        await page.EvaluateAsync("document.querySelector('#composer')?.style.setProperty('position', 'relative')");
        var result = await page.RunAxe(new AxeRunOptions
        {
            RunOnly = new() { Type = "tag", Values = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"] },
            ResultTypes = [ResultType.Violations],
        });
        await page.EvaluateAsync("document.querySelector('#composer')?.style.removeProperty('position')");
        await page.SetViewportSizeAsync(size.Width, size.Height);
        return [.. result.Violations.SelectMany(violation => violation.Nodes.Select(node => $"{violation.Id}: {node.Html}"))];
    }
}

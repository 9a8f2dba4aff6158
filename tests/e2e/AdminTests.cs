using GiftChat.Pipeline.Monitoring;

namespace GiftChat.EndToEndTests;

public class AdminTests(Stage stage) : BrowserTest(stage)
{
    [Theory]
    [InlineData(ColorScheme.Light, 1280)]
    [InlineData(ColorScheme.Dark, 320)]
    public async Task The_admin_pages_pass_axe_and_fit_the_screen(ColorScheme scheme, int width)
    {
        await using var app = await TestApp.StartAsync(new(Owner.Settings) { ["Alerts:MinimumSample"] = "1" });
        var chat = await VisitorAsync(site: app.Address, adjust: options =>
            (options.ColorScheme, options.ViewportSize) = (scheme, new() { Width = width, Height = 640 }));
        var page = chat.Page;

        async Task CheckAsync(string heading)
        {
            await Expect(page.GetByRole(AriaRole.Heading, new() { Level = 1 })).ToContainTextAsync(heading);
            await page.WaitForLoadStateAsync();
            await page.EvaluateAsync("document.querySelectorAll('details').forEach(details => details.open = true)");
            Assert.Empty(await chat.ViolationsAsync());
            Assert.Equal(width, await page.EvaluateAsync<int>("Math.max(innerWidth, document.documentElement.scrollWidth)"));
        }

        await page.GotoAsync("./");
        await chat.SayAsync(Gardening);
        await chat.ExpandAsync(Pipeline.Languages.Phrases.For("en")["turn.options"]);
        await chat.Button("Not helpful").ClickAsync();
        await Expect(chat.Button("Add reason")).ToBeVisibleAsync();
        app.Service<Recorder>().Count(Measure.Trouble, Alert.Errors.Name);

        await page.GotoAsync("admin");
        await SignInAsync(chat, "wrong");
        await Expect(chat.Problem).ToHaveTextAsync("That is not the password.");
        await CheckAsync("Sign in");
        await SignInAsync(chat, Owner.Password);
        await Expect(chat.Link("See the alerts")).ToBeVisibleAsync();
        await Expect(page.Locator("#feedback li")).ToContainTextAsync("Not helpful");
        await CheckAsync("Dashboard");
        foreach (var section in new[] { "Catalogue", "Settings" })
        {
            await page.GetByRole(AriaRole.Navigation, new() { Name = "Admin" }).GetByRole(AriaRole.Link, new() { Name = section }).ClickAsync();
            await CheckAsync(section);
        }
    }

    [Fact]
    public async Task What_a_browser_saw_reaches_a_dashboard_that_needs_no_script()
    {
        await using var app = await TestApp.StartAsync(Owner.Settings);
        var shopper = await OpenAsync(site: app.Address);
        var owner = await VisitorAsync(script: false, app.Address);

        var beacon = await shopper.Page.RunAndWaitForResponseAsync(() => shopper.SayAsync(Gardening), "**/beacon");
        await owner.Page.GotoAsync("admin");
        await SignInAsync(owner, Owner.Password);
        await owner.Link("24 hours").ClickAsync();

        Assert.Equal(204, beacon.Status);
        await Expect(owner.Page.GetByRole(AriaRole.Img, new() { Name = "Wait in the browser" })).ToBeVisibleAsync();
        var download = await owner.Page.RunAndWaitForDownloadAsync(() => owner.Page.Locator("#recipients").GetByRole(AriaRole.Link).ClickAsync());
        Assert.Equal(["\"Recipient\",\"Chats\"", "\"Mum\",1"], await File.ReadAllLinesAsync(await download.PathAsync()));
    }

    private static async Task SignInAsync(ChatPage browser, string password)
    {
        await browser.Page.GetByLabel("Password").FillAsync(password);
        await browser.Button("Sign in").ClickAsync();
    }
}

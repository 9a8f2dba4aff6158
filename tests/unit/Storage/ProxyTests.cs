using System.Net;
using System.Net.Http.Json;
using System.Net.Sockets;
using AngleSharp.Html.Parser;
using GiftChat.Pipeline;

namespace GiftChat.UnitTests.Storage;

public sealed class ProxyTests() : StoreTest(Store.Sqlite)
{
    private const string Wish = "My dad loves gardening";

    private static readonly Dictionary<string, string> Proxied = new() { ["PathBase"] = "/gifts", ["TrustedProxies"] = "127.0.0.1" };

    [Theory]
    [InlineData("")]
    [InlineData("/")]
    public async Task Behind_nginx_the_chat_streams_under_a_prefix_whether_or_not_it_is_stripped(string strip)
    {
        using var nginx = await InFrontOfAsync(await ServeAsync(Proxied), strip);
        using var shopper = new Shopper(new Uri(nginx.Address, "gifts/"));

        // The answer ends only once its first words have come through.
        var names = new List<string>();
        await foreach (var (name, _) in shopper.StreamAsync(new { message = "hold" }))
        {
            names.Add(name);
            _ = name == "text" && Step.Released.TrySetResult();
        }

        Assert.Equal("done", names[^1]);
        Assert.Equal("/gifts", Assert.Single(shopper.Cookies.GetAllCookies()).Path);
    }

    [Fact]
    public async Task Behind_nginx_the_plain_form_works_and_every_address_on_the_page_stays_under_the_prefix()
    {
        await using var shop = await TestApp.StartAsync(Proxied);
        using var nginx = await InFrontOfAsync(shop);
        using var shopper = new Shopper(new Uri(nginx.Address, "gifts/"));
        var form = new HtmlParser().ParseDocument(await shopper.Http.GetStringAsync("")).QuerySelector("textarea[name=message]")!.Closest("form")!;
        var fields = form.QuerySelectorAll("input[type=hidden]")
            .Select(input => KeyValuePair.Create(input.GetAttribute("name")!, input.GetAttribute("value")!));

        using var answered = await shopper.Http.PostAsync(form.GetAttribute("action"), new FormUrlEncodedContent([.. fields, new("message", Wish)]));

        var page = new HtmlParser().ParseDocument(await answered.EnsureSuccessStatusCode().Content.ReadAsStringAsync());
        var addresses = page.All.SelectMany(element => element.Attributes).Where(attribute => attribute.Value.StartsWith('/')).ToList();
        Assert.NotEmpty(page.QuerySelectorAll("[data-product-id] img"));
        Assert.All(addresses, address => Assert.StartsWith("/gifts/", address.Value));
        foreach (var address in addresses.Where(address => address.Name == "src").Select(address => address.Value).Distinct())
        {
            Assert.Equal(HttpStatusCode.OK, (await shopper.Http.GetAsync(address)).StatusCode);
        }
    }

    [Fact]
    public async Task Behind_nginx_each_client_has_its_own_limit_whatever_address_it_claims()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Only Linux has more loopback addresses than one.");
        using var nginx = await InFrontOfAsync(await ServeAsync(new(Proxied) { ["Limits:MessagesPerMinute"] = "1", ["Limits:VisitorsPerAddress"] = "1" }));

        async Task<HttpStatusCode> PostAsync(string from, string claims)
        {
            using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false, ConnectCallback = (to, _) => ConnectAsync(from, to.DnsEndPoint.Port) });
            http.DefaultRequestHeaders.Add("X-Forwarded-For", claims);
            return (await http.PostAsJsonAsync(new Uri(nginx.Address, "gifts/api/chat"), new { message = "hello" })).StatusCode;
        }

        Assert.Equal(HttpStatusCode.OK, await PostAsync("127.0.0.2", claims: "192.0.2.1"));
        Assert.Equal(HttpStatusCode.TooManyRequests, await PostAsync("127.0.0.2", claims: "192.0.2.2"));
        Assert.Equal(HttpStatusCode.OK, await PostAsync("127.0.0.3", claims: "127.0.0.2"));
    }

    [Theory]
    [InlineData("127.0.0.0/8", true)]
    [InlineData("192.0.2.1, 10.0.0.0/8", false)]
    public async Task Only_a_trusted_proxy_can_say_that_the_shopper_used_https(string proxies, bool believed)
    {
        using var shopper = (await ServeAsync(new() { ["TrustedProxies"] = proxies })).NewShopper();
        shopper.Http.DefaultRequestHeaders.Add("X-Forwarded-Proto", "https");

        using var response = await shopper.Http.GetAsync("healthz");

        Assert.Equal(believed, response.Headers.GetValues("Set-Cookie").Single().Contains("secure"));
    }

    [Theory]
    [InlineData("PathBase", "gifts")]
    [InlineData("PathBase", "//gifts")]
    [InlineData("TrustedProxies", "nginx")]
    [InlineData("Database", "postgres://shop:hunter2@localhost/shop")]
    public async Task A_wrong_setting_stops_the_start_and_is_named(string key, string value)
    {
        var error = await Assert.ThrowsAsync<ClearException>(() => Step.ServeAsync(new() { [key] = value }));

        Assert.Contains(key, error.Message);
        Assert.DoesNotContain("hunter2", error.Message);
    }

    private static async ValueTask<Stream> ConnectAsync(string from, int port)
    {
        var socket = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        socket.Bind(new IPEndPoint(IPAddress.Parse(from), 0));
        await socket.ConnectAsync(IPAddress.Loopback, port);
        return new NetworkStream(socket, ownsSocket: true);
    }

    private static async Task<Nginx> InFrontOfAsync(TestApp app, string strip = "")
    {
        Needs.Program("nginx", Nginx.IsInstalled);
        return await Nginx.StartAsync($$"""
            location /gifts/ {
              proxy_pass http://{{app.Address.Authority}}{{strip}};
              proxy_http_version 1.1;
              proxy_set_header Host $http_host;
              proxy_set_header X-Forwarded-For $proxy_add_x_forwarded_for;
              proxy_set_header X-Forwarded-Proto $scheme;
            }
            """);
    }
}

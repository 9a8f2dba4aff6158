using System.Net;
using System.Net.Sockets;
using System.Text.Json.Nodes;
using GiftChat.Pipeline.Turns;
using GiftChat.Web.Monitoring;
using Microsoft.Data.Sqlite;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace GiftChat.UnitTests.Monitoring;

public class LogTests
{
    private readonly LoggerExternalScopeProvider scopes = new();

    [Fact]
    public async Task The_server_logs_a_turn_as_JSON_lines_with_nothing_private_and_tells_a_person_its_address()
    {
        using var folder = new TempFolder();
        using var server = await GiftChatProcess.ServeAsync(folder.Path, Owner.Settings);
        using var owner = await Owner.SignedInAsync(server.Address);
        using var shopper = new Shopper(server.Address, owner.Cookies);

        await shopper.Http.GetAsync("?q=zanzibar");
        await shopper.Http.GetAsync("s/zanzibar");
        var done = await shopper.SayAsync("a gift for my dad who loves gardening and zanzibar");
        await Eventually.TrueAsync(() => server.Output.Contains("\"response\"") && server.Errors.Contains($"Open {server.Address}".TrimEnd('/')));

        var lines = server.Output.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => JsonNode.Parse(line)!);
        var ofTurn = lines.Where(line => (string?)line["turnId"] == (string?)done["messageId"]).ToList();
        Assert.Equal(["request_started", "tool_started", "tool_finished", "response"], ofTurn.Select(line => (string?)line["event"]));
        Assert.All(ofTurn, line => Assert.Equal(shopper.ConversationId, (string?)line["conversationId"]));
        Assert.Equal(done["products"]!.AsArray().Count, (int)ofTurn[^1]["cards"]!);
        Assert.All(
            owner.Cookies.GetAllCookies().Select(cookie => cookie.Value).Concat(["zanzibar", "gardening", Owner.Password]),
            secret => Assert.DoesNotContain(secret, server.Output + server.Errors, StringComparison.OrdinalIgnoreCase));
    }

    [Fact]
    public async Task A_port_in_use_is_one_plain_line_and_no_stack_trace()
    {
        using var folder = new TempFolder();
        using var taken = new TcpListener(IPAddress.Loopback, 0);
        taken.Start();

        var (exitCode, output, errors) = await GiftChatProcess.RunAsync(["--data", folder.Path, "--urls", $"http://{taken.LocalEndpoint}"]);

        Assert.Equal(1, exitCode);
        Assert.Contains("in use", Assert.Single(errors.Split('\n', StringSplitOptions.RemoveEmptyEntries)));
        Assert.DoesNotContain("\"stack\"", output);
    }

    [Fact]
    public void An_exception_that_may_quote_a_shopper_is_logged_without_its_message_unless_asked()
    {
        var error = new FormatException("zanzibar", new SqliteException("no such column: zanzibar", 1));

        Assert.DoesNotContain("zanzibar", Format(error, new()));
        Assert.Equal("Microsoft.Data.Sqlite.SqliteException", (string?)JsonNode.Parse(Format(error, new()))!["exception"]!["cause"]!["type"]);
        Assert.Contains("zanzibar", Format(error, new() { AllErrorMessages = true }));
        Assert.Contains("disk is full", Format(new SqliteException("database or disk is full", 13), new()));
    }

    [Fact]
    public void Any_value_stays_inside_its_field_of_one_line()
    {
        var line = Format(null, new(), new("Message", "a\"}\n{\u001b"), new("Rate", double.NaN));

        var json = JsonNode.Parse(Assert.Single(line.Split(Environment.NewLine, StringSplitOptions.RemoveEmptyEntries)))!;
        Assert.Equal(["Said", "a\"}\n{\u001b", "NaN"], new[] { "message", "messageValue", "rate" }.Select(name => (string?)json[name]));
    }

    [Fact]
    public void Whatever_is_logged_during_a_turn_has_its_ids_and_not_the_requests_path()
    {
        using var request = scopes.Push(new Dictionary<string, object?> { ["RequestPath"] = "/s/zanzibar" });
        using var turn = scopes.Push(new TurnScope("c1", "t1"));

        var line = Format(null, new(), new KeyValuePair<string, object?>("TurnId", "t1"));

        Assert.Equal(["c1", "t1"], new[] { "conversationId", "turnId" }.Select(name => (string?)JsonNode.Parse(line)![name]));
        Assert.DoesNotContain("zanzibar", line);
    }

    private string Format(Exception? error, LogSettings settings, params KeyValuePair<string, object?>[] fields)
    {
        using var text = new StringWriter();
        new JsonLines(TimeProvider.System, settings).Write(
            new LogEntry<KeyValuePair<string, object?>[]>(LogLevel.Error, "Test", default, fields, error, (_, _) => "Said"), scopes, text);
        return text.ToString();
    }
}

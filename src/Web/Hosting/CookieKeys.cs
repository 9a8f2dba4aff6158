using System.Xml.Linq;
using Dapper;
using GiftChat.Pipeline.Storage;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.DataProtection.KeyManagement;
using Microsoft.AspNetCore.DataProtection.Repositories;
using Microsoft.AspNetCore.DataProtection.XmlEncryption;

namespace GiftChat.Web.Hosting;

/// <summary>Keeps the Data Protection keys in the store, so that a signed cookie outlives a restart and is good on every server.</summary>
internal static class CookieKeys
{
    public static void AddCookieKeys(this WebApplicationBuilder builder)
    {
        builder.Services.AddDataProtection().SetApplicationName("GiftChat");
        builder.Services.AddOptions<KeyManagementOptions>().Configure<Database>((options, database) =>
        {
            options.XmlRepository = new Repository(database);
            // The keys are as secret as the rest of the store; a key to wrap them would have to lie beside it.
            options.XmlEncryptor = new NullXmlEncryptor();
        });
    }

    /// <summary>Reads the keys now, and makes the first one if the store has none.</summary>
    public static void LoadCookieKeys(this WebApplication app) => app.Services.GetDataProtector(nameof(CookieKeys)).Protect([]);

    // The interface is synchronous. It is called at the start and about once a day.
    private sealed class Repository(Database database) : IXmlRepository
    {
        public IReadOnlyCollection<XElement> GetAllElements() =>
            [.. database.ReadAsync(connection => connection.QueryAsync<string>("SELECT xml FROM cookie_keys")).GetAwaiter().GetResult().Select(XElement.Parse)];

        public void StoreElement(XElement element, string friendlyName) => database.WriteAsync(connection => connection.ExecuteAsync(
            "INSERT INTO cookie_keys VALUES (@friendlyName, @xml)",
            new { friendlyName, xml = element.ToString(SaveOptions.DisableFormatting) })).GetAwaiter().GetResult();
    }
}

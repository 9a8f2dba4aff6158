using GiftChat.Pipeline;
using GiftChat.Pipeline.Catalog;
using GiftChat.Pipeline.Catalog.Feeds;
using GiftChat.Pipeline.Catalog.Importing;
using GiftChat.Web.Admin;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace GiftChat.Web.Pages.Admin;

internal sealed class SettingsModel(ShopStore shop, CatalogImporter importer, FeedSchedule schedule) : PageModel
{
    public ShopSettings Saved { get; private set; } = null!;

    public SettingsForm Form { get; private set; } = null!;

    public async Task OnGetAsync() => Form = SettingsForm.Of(Saved = await shop.LoadAsync());

    public async Task<IActionResult> OnPostAsync()
    {
        (Saved, Form) = (await shop.LoadAsync(), new SettingsForm(Request.HasFormContentType ? await Request.ReadFormAsync() : FormCollection.Empty));
        var settings = Form.Apply(Saved);
        if (Form.Problems.Count > 0 || !await TryRelabelAsync(settings))
        {
            Response.StatusCode = StatusCodes.Status400BadRequest;
            return Page();
        }

        await shop.ChangeAsync(_ => settings);
        if (settings.Feed is { } feed && (Saved.Feed is not { } old || feed with { Map = old.Map } != old || !feed.Map.SequenceEqual(old.Map)))
        {
            await schedule.RunSoonAsync();
        }

        return RedirectToPage(new { saved = true });
    }

    public async Task<IActionResult> OnPostFetchAsync(bool mayShrink)
    {
        await schedule.RunSoonAsync(mayShrink);
        return RedirectToPage("Catalog", null, "feed");
    }

    private async Task<bool> TryRelabelAsync(ShopSettings settings)
    {
        var newCurrency = settings.Currency == Saved.Currency ? null : settings.Currency;
        try
        {
            await (newCurrency is null && settings.Address == Saved.Address ? Task.CompletedTask : importer.RelabelAsync(settings.Address, newCurrency));
            return true;
        }
        catch (ClearException error)
        {
            Form.Problems[newCurrency is null ? "address" : "currency"] = error.Message;
            return false;
        }
    }
}

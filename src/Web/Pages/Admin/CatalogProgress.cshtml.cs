using GiftChat.Pipeline.Catalog;
using GiftChat.Pipeline.Search;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace GiftChat.Web.Pages.Admin;

/// <summary>A page of its own, since one that reloads itself must hold no form.</summary>
internal sealed class CatalogProgressModel(CatalogStore catalogs, SearchIndexer indexer) : PageModel
{
    public bool IsBusy { get; private set; }

    public async Task OnGetAsync()
    {
        IsBusy = indexer.Current.Catalog.Version != (await catalogs.LiveAsync())?.Version
            || (indexer.Progress is { Problem: null } progress && progress.Embedded < progress.Products);
        if (IsBusy)
        {
            Response.Headers["Refresh"] = "3";
        }
    }
}

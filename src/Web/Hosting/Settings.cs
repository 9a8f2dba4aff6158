using System.ComponentModel.DataAnnotations;
using GiftChat.Pipeline;

namespace GiftChat.Web.Hosting;

internal static class Settings
{
    /// <summary>Reads and validates a section of <c>GiftChat</c> ("" for its own keys) now, so that a wrong value stops the start.</summary>
    public static T AddSettings<T>(this IHostApplicationBuilder builder, string section)
        where T : class, new()
    {
        var path = $"GiftChat:{section}".TrimEnd(':');
        var settings = new T();
        try
        {
            builder.Configuration.GetSection(path).Bind(settings);
            Validator.ValidateObject(settings, new ValidationContext(settings), validateAllProperties: true);
        }
        catch (Exception error) when (error is ValidationException or InvalidOperationException)
        {
            throw new ClearException($"A setting under {path} is wrong. {error.Message}", error);
        }

        builder.Services.AddSingleton(settings);
        return settings;
    }
}

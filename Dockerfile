# Untested: this image has never been built. docs/install.md says how it is meant to be run.
FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
WORKDIR /source
COPY . .
RUN dotnet publish src/Web --output /app --use-current-runtime --no-self-contained

FROM mcr.microsoft.com/dotnet/aspnet:10.0
COPY --from=build /app /app
# The store lands in /data/giftchat-data, for every command alike.
RUN mkdir /data && chown "$APP_UID" /data
WORKDIR /data
VOLUME /data
USER $APP_UID
EXPOSE 8080
ENTRYPOINT ["dotnet", "/app/giftchat.dll"]
CMD ["serve", "--urls", "http://+:8080"]

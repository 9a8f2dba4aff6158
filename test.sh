#!/usr/bin/env bash
# Runs every test. Where apt is at hand it first installs the programs that some tests drive; elsewhere Playwright
# fetches a Chromium, and the tests that need Lynx, nginx or PostgreSQL skip. Arguments go to `dotnet test`.
set -euo pipefail
cd "$(dirname "$0")"

missing=()
[ -n "${CHROMIUM:-}" ] || command -v chromium >/dev/null || command -v google-chrome >/dev/null || missing+=(chromium fonts-liberation)
command -v lynx >/dev/null || missing+=(lynx)
command -v nginx >/dev/null || [ -x /usr/sbin/nginx ] || missing+=(nginx-light)
compgen -G '/usr/lib/postgresql/*/bin/initdb' >/dev/null || missing+=(postgresql)

if [ ${#missing[@]} -gt 0 ] && command -v apt-get >/dev/null && [ "$(id -u)" = 0 ]; then
  echo "Installing ${missing[*]}"
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
fi

rm -rf artifacts/results artifacts/traces
dotnet build --configuration Release
# One project at a time: the browser tests need the cores.
dotnet test --configuration Release --no-build -maxcpucount:1 --logger trx --results-directory artifacts/results "$@"

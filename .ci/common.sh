# What .ci/run and .ci/full share.
set -euo pipefail
cd "$(dirname "$0")/.."
# With this set, a missing browser or server is a failure.
export CI=true

step() { printf '\n== %s (at %d:%02d)\n' "$*" $((SECONDS / 60)) $((SECONDS % 60)); }

install_packages() {
  step 'System packages'
  local package missing=()
  for package in chromium firefox-esr webkit2gtk-driver xvfb fonts-liberation \
    python3-django ruby-railties ruby-actionpack puma php-cli php-laravel-framework; do
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] ||
      missing+=("$package")
  done
  if ((${#missing[@]})); then
    local as_root=(env DEBIAN_FRONTEND=noninteractive)
    ((EUID == 0)) || as_root=(sudo "${as_root[@]}")
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
  fi

  step 'npm ci'
  npm ci --no-audit --no-fund
}

check_source() {
  step 'Lint and types'
  npm run typecheck &
  local typecheck=$!
  npm run lint
  wait $typecheck
}

# After `npm test`, which builds.
check_build() {
  step 'dist and index.d.ts match the source'
  local stale
  stale=$(git status --porcelain -- dist index.d.ts)
  if [[ $stale ]]; then
    printf '%s\nThese are stale: run "npm run build" and commit them.\n' "$stale" >&2
    exit 1
  fi

  step 'Size'
  npm run size
}

# Runs these browser tests, or all of them.
test_other_engines() {
  local browser
  for browser in firefox webkit; do
    step "Browser tests in $browser"
    BROWSER=$browser npx vitest run --project browser "$@"
  done
}

# Sourced by the scripts. Each need_* function installs one thing under .toolchain/
# unless it is current, and reports on standard error only.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
TOOLCHAIN=$ROOT/.toolchain
NODE_VERSION=22.23.3
LIBRETRANSLATE_VERSION=1.9.6
ZENSICAL_VERSION=0.1.6
# Lets Node run TypeScript, through its --require option.
TYPESCRIPT_HOOK=$ROOT/node_modules/@backstage/cli/config/nodeTransform.cjs

step() { printf '==> %s\n' "$*" >&2; }

fail() {
  printf 'error: %s\n' "$*" >&2
  exit 1
}

# Shows a command's output only if it fails.
quietly() {
  local output
  output=$("$@" 2>&1) || fail "\"$*\" failed:"$'\n'"$output"
}

# Prints a checksum of the files in the given paths, which are relative to the root.
fingerprint() {
  (
    cd "$ROOT" &&
      find "$@" \( -name node_modules -o -name dist -o -name __pycache__ \) -prune \
        -o -type f ! -name '*.test.*' -print0 | LC_ALL=C sort -z | xargs -0 cksum | cksum
  )
}

is_done() { [ "$(cat "$TOOLCHAIN/done/$1" 2>/dev/null)" = "$2" ]; }

mark_done() { mkdir -p "$TOOLCHAIN/done" && printf '%s\n' "$2" >"$TOOLCHAIN/done/$1"; }

npm_install_tool() {
  mkdir -p "$TOOLCHAIN/$1"
  npm install --prefix "$TOOLCHAIN/$1" --no-audit --no-fund --loglevel error "$2" >&2
}

# npm holds a package's install script back in some set-ups; that of "node" fetches the binary.
ensure_node_binary() {
  [ -x "$1/node_modules/node/bin/node" ] ||
    (cd "$1/node_modules/node" && node installArchSpecificPackage.js >&2)
}

need_node() {
  command -v node >/dev/null || fail 'Node.js 20 or newer is needed, and none is on PATH.'
  case $(node --version) in v22.* | v24.*) return ;; esac

  if ! is_done node "$NODE_VERSION"; then
    step "Installing Node.js $NODE_VERSION (Backstage needs 22 or 24)"
    npm_install_tool node "node@$NODE_VERSION"
    ensure_node_binary "$TOOLCHAIN/node"
    mark_done node "$NODE_VERSION"
  fi
  export PATH=$TOOLCHAIN/node/node_modules/node/bin:$PATH
}

# Lets native modules compile against the headers that came with Node, with no download.
use_local_node_headers() {
  local prefix folder
  prefix=$(node -p 'path.resolve(process.execPath, "../..")')
  for folder in "$prefix" "$prefix"/node_modules/node-*; do
    if [ -f "$folder/include/node/node.h" ]; then export npm_config_nodedir=$folder; fi
  done
}

need_yarn() {
  need_node
  local version
  version=$(sed -n 's/.*"packageManager": "yarn@\(.*\)".*/\1/p' "$ROOT/package.json")
  if ! is_done yarn "$version"; then
    step "Installing Yarn $version"
    npm_install_tool yarn "@yarnpkg/cli-dist@$version"
    mark_done yarn "$version"
  fi
  export PATH=$TOOLCHAIN/yarn/node_modules/.bin:$PATH
}

# Yarn does not read .npmrc, so a mirror set there is handed on.
use_npm_registry() {
  YARN_NPM_REGISTRY_SERVER=${YARN_NPM_REGISTRY_SERVER:-$(cd / && npm config get registry)}
  export YARN_NPM_REGISTRY_SERVER=${YARN_NPM_REGISTRY_SERVER%/}
}

need_packages() {
  need_yarn
  local state
  state="$(node --version) $(cd "$ROOT" && fingerprint yarn.lock package.json {packages,plugins}/*/package.json)"
  if [ -d "$ROOT/node_modules" ] && is_done packages "$state"; then return; fi

  step 'Installing packages (a few minutes the first time)'
  use_npm_registry
  use_local_node_headers
  (cd "$ROOT" && yarn install --immutable >&2)
  mark_done packages "$state"
}

# need_python [REQUIREMENTS_FILE]
need_python() {
  local requirements=${1:-requirements.txt} state
  if [ ! -x "$TOOLCHAIN/python/bin/pip" ]; then
    command -v python3 >/dev/null || fail 'Python 3.10 or newer is needed, and no python3 is on PATH.'
    step 'Creating a Python environment'
    rm -f "$TOOLCHAIN"/done/requirements*
    python3 -m venv "$TOOLCHAIN/python" >&2 ||
      fail 'Python could not create an environment. On Debian and Ubuntu, install python3-venv.'
  fi
  export PATH=$TOOLCHAIN/python/bin:$PATH

  state=$(cd "$ROOT" && fingerprint requirements*.txt packages/mkdocs-plugin/pyproject.toml)
  if is_done "$requirements" "$state"; then return; fi
  step "Installing Python packages from $requirements"
  (cd "$ROOT" && pip install --quiet --disable-pip-version-check -r "$requirements" >&2)
  mark_done "$requirements" "$state"
}

need_frontend() {
  need_packages
  local state
  state=$(fingerprint yarn.lock packages/app plugins)
  if [ -f "$ROOT/packages/app/dist/index.html" ] && is_done frontend "$state"; then return; fi

  step 'Building the portal'
  (cd "$ROOT" && quietly yarn workspace app build)
  mark_done frontend "$state"
}

# The same portal without the plugin, which sizes and times are measured against.
need_baseline() {
  need_packages
  local state app=$TOOLCHAIN/baseline-app
  state=$(fingerprint yarn.lock packages/app)
  if [ -f "$app/dist/index.html" ] && is_done baseline "$state"; then return; fi

  step 'Building the portal without the plugin'
  rm -rf "$app" && mkdir "$app"
  cp -R "$ROOT"/packages/app/{src,public} "$app"
  grep -v backstage-plugin-techdocs-translations "$ROOT/packages/app/package.json" >"$app/package.json"
  (cd "$app" && quietly "$ROOT/node_modules/.bin/backstage-cli" package build)
  mark_done baseline "$state"
}

need_cli() {
  local state
  state=$(fingerprint yarn.lock packages/cli plugins/techdocs-translations-common)
  if [ -f "$ROOT/packages/cli/dist/sitefiles.js" ] && is_done cli "$state"; then return; fi

  need_packages
  step 'Building the sitefiles command'
  (cd "$ROOT" && yarn workspace techdocs-translations-cli build >&2)
  mark_done cli "$state"
}

find_chromium() {
  command -v chromium-headless-shell || command -v chromium || command -v chromium-browser || command -v google-chrome
}

# Sets CHROMIUM_PATH, or leaves it empty where Playwright has a browser of its own.
need_chromium() {
  if [ -n "${CHROMIUM_PATH:-}" ]; then return; fi

  # The full browser draws a window's controls for each test, even when headless, and takes half as long again.
  if ! command -v chromium-headless-shell >/dev/null && [ "$(id -u)" = 0 ] && grep -qs '^ID=debian' /etc/os-release; then
    step "Installing Chromium's headless shell"
    (apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium-headless-shell) >&2 ||
      step 'It could not be installed, so another Chromium is used'
  fi
  CHROMIUM_PATH=$(find_chromium || true)
  export CHROMIUM_PATH
  if [ -n "$CHROMIUM_PATH" ]; then return; fi

  step 'Installing Chromium'
  (cd "$ROOT" && yarn playwright install chromium >&2) ||
    fail 'Chromium could not be installed. Install it yourself, or set CHROMIUM_PATH.'
}

# The real LibreTranslate server, and Apertium as its engine. Their tests skip themselves where this fails.
try_libretranslate() {
  if [[ $(apertium -l 2>/dev/null) != *eng-spa* ]]; then
    step 'Installing Apertium'
    if ! (apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq apertium-eng-spa) &>/dev/null; then
      step 'It could not be installed. For the tests with a real engine, run: sudo apt-get install apertium-eng-spa'
      return
    fi
  fi
  if is_done libretranslate "$LIBRETRANSLATE_VERSION"; then return; fi
  step "Installing LibreTranslate $LIBRETRANSLATE_VERSION"
  python3 -m venv "$TOOLCHAIN/libretranslate"
  quietly "$TOOLCHAIN/libretranslate/bin/pip" install "libretranslate==$LIBRETRANSLATE_VERSION"
  mark_done libretranslate "$LIBRETRANSLATE_VERSION"
}

# In an environment of its own, which has neither MkDocs nor Material.
need_zensical() {
  if is_done zensical "$ZENSICAL_VERSION"; then return; fi
  step "Installing Zensical $ZENSICAL_VERSION"
  python3 -m venv "$TOOLCHAIN/zensical"
  quietly "$TOOLCHAIN/zensical/bin/pip" install "zensical==$ZENSICAL_VERSION"
  mark_done zensical "$ZENSICAL_VERSION"
}

# Sets POSTGRES to the folder of Debian's server programs.
need_postgres() {
  if ! compgen -G '/usr/lib/postgresql/*/bin/initdb' >/dev/null; then
    step 'Installing PostgreSQL'
    (apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq postgresql) >&2 ||
      fail 'PostgreSQL could not be installed. Run: sudo apt-get install postgresql'
  fi
  POSTGRES=$(printf '%s\n' /usr/lib/postgresql/*/bin | sort -V | tail -1)
}

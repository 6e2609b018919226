#!/usr/bin/env bash
# Builds the kernel and registers it with Jupyter. With --open, also opens the tour. With --site, builds a web site instead.
set -euo pipefail

here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
jar="$here/target/lkernel.jar"
venv="${XDG_DATA_HOME:-$HOME/.local/share}/lkernel/jupyterlab"
java="${JAVA_HOME:+$JAVA_HOME/bin/}java"
jupyter=()

say() { printf '==> %s\n' "$*"; }
die() { printf 'install.sh: %s\n' "$*" >&2; exit 1; }
have() { command -v "$1" >/dev/null 2>&1; }

usage() {
  cat <<'TEXT'
Usage: ./install.sh [--open] [--prefix DIR | --sys-prefix] [--max-memory SIZE]
       ./install.sh --site DIR [--notebooks FOLDER]

  --open             Then start Jupyter on notebooks/, getting Jupyter first if there is none.
  --prefix DIR       Register in DIR/share/jupyter/kernels instead of for this user.
  --sys-prefix       Register in the active conda or virtual environment.
  --max-memory SIZE  The heap of each kernel, such as 256m or 2g. The default is 512m.
  --site DIR         Install nothing, but write a static site that runs notebooks in the browser. It needs Node and npm.
  --notebooks FOLDER The notebooks and files of that site. The default is notebooks/.
TEXT
}

check_tools() {
  local version
  have "$java" || die "Java 17 or later is needed. On Debian or Ubuntu: sudo apt install default-jdk"
  version=$("$java" -version 2>&1 | sed -n 's/.* version "\([0-9]*\).*/\1/p')
  [ "${version:-0}" -ge 17 ] || die "Java 17 or later is needed, but $java is older. Set JAVA_HOME to a newer JDK."
  "$java" --list-modules 2>/dev/null | sed -n 's/^jdk.compiler@.*/found/p' | { read -r _; } ||
    die "$java has no compiler, so a JDK is needed. On Debian or Ubuntu: sudo apt install default-jdk"
  have mvn || die "Maven is needed. On Debian or Ubuntu: sudo apt install maven"
}

maven() {
  # Debian's Maven writes colour codes even in batch mode.
  (cd "$here" && mvn --batch-mode --quiet -Dmaven.test.skip=true "$@" 2>&1 | sed $'s/\033\\[[0-9;]*m//g')
}

build_site() {
  if ! have node || ! have npm || [ "$(node -p 'parseInt(process.versions.node)')" -lt 18 ]; then
    die "--site needs Node 18 or later, and npm. On Debian or Ubuntu: sudo apt install npm"
  fi
  [ -d "$notebooks" ] || die "There is no folder $notebooks."
  say "Compiling the kernel to WebAssembly"
  maven -Pbrowser process-classes
  say "Getting JupyterLite"
  (cd "$here/src/site" && npm install --no-audit --no-fund --loglevel=error)
  node "$here/src/site/build.js" "$site" "$notebooks"
  say "The site is in $site. To try it, run python3 -m http.server there."
}

# Sets $jupyter to a command that starts a notebook server, if there is one.
find_jupyter() {
  local front
  for front in jupyter-lab jupyter-notebook jupyter-nbclassic "$venv/bin/jupyter-lab"; do
    if have "$front" && "$front" --version >/dev/null 2>&1; then
      jupyter=("$front")
      return 0
    fi
  done
  return 1
}

get_with_pip() {
  have python3 || return 1
  say "Trying to install JupyterLab in a private virtual environment: $venv"
  if python3 -m venv "$venv" >/dev/null 2>&1 &&
    "$venv/bin/pip" install --quiet --disable-pip-version-check --retries 1 --timeout 15 jupyterlab 2>/dev/null; then
    return 0
  fi
  say "That did not work: pip reaches no index, or Python has no venv module."
  rm -rf "$venv"
  return 1
}

get_with_apt() {
  local as_root=(env DEBIAN_FRONTEND=noninteractive)
  have apt-get || return 1
  if [ "$(id -u)" != 0 ]; then
    have sudo || return 1
    as_root=(sudo "${as_root[@]}")
  fi
  say "Installing Debian's jupyter-notebook: ${as_root[*]} apt-get install jupyter-notebook"
  "${as_root[@]}" apt-get update -qq || true
  "${as_root[@]}" apt-get install -y -qq jupyter-notebook >/dev/null
}

# Jupyter Notebook 6 strips the styles from the saved outputs of a notebook that is not trusted.
trust_notebooks() {
  local python
  # Debian has the module behind `jupyter trust`, but not the command.
  for python in python3 /usr/bin/python3; do
    if "$python" -m nbformat.sign "$here"/notebooks/*.ipynb >/dev/null 2>&1; then
      say "Marked the notebooks in $here/notebooks as trusted."
      return 0
    fi
  done
}

open_tour() {
  if find_jupyter || { get_with_pip && find_jupyter; } || { get_with_apt && find_jupyter; }; then
    # Jupyter refuses to start as root unless told to, and a container often has no other user.
    [ "$(id -u)" != 0 ] || jupyter+=(--allow-root)
    trust_notebooks
    say "Starting ${jupyter[0]} on the tour. Ctrl-C stops it."
    cd "$here/notebooks"
    exec "${jupyter[@]}" tour.ipynb
  fi
  say "Jupyter could not be installed, so here is the tour in the terminal."
  "$java" -jar "$jar" run --echo "$here/notebooks/tour.ipynb"
  echo
  say "To get Jupyter: 'pip install jupyterlab', 'conda install jupyterlab' or 'brew install jupyterlab'."
  say "Then run ./install.sh --open again."
}

open=false
options=()
prefix=
site=
notebooks=
previous=
for option in "$@"; do
  case "$previous $option" in
    *" --open") open=true; continue ;;
    *" -h" | *" --help") usage; exit 0 ;;
    "--prefix "*) prefix=$option ;;
    *" --prefix="*) prefix=${option#--prefix=} ;;
    "--site "*) site=$option ;;
    *" --site="*) site=${option#--site=} ;;
    "--notebooks "*) notebooks=$option ;;
    *" --notebooks="*) notebooks=${option#--notebooks=} ;;
  esac
  options+=("$option")
  previous=$option
done

# Java 17 cannot open a path that is not ASCII unless the locale is UTF-8.
[ "$(locale charmap 2>/dev/null)" = UTF-8 ] || export LC_ALL=C.UTF-8

# Left to itself, a JVM reserves more address space than shared servers allow.
if [ "$(ulimit -v)" != unlimited ]; then
  export MALLOC_ARENA_MAX=2
  export JAVA_TOOL_OPTIONS="-Xmx400m -XX:CompressedClassSpaceSize=128m -XX:ReservedCodeCacheSize=64m ${JAVA_TOOL_OPTIONS:-}"
fi

check_tools
case " $* " in *" --site"* | *" --notebooks"*)
  if [ -z "$site" ] || [ "$previous" = --notebooks ]; then die "Write --site DIR, or --site DIR --notebooks FOLDER."; fi
  case " $* " in *" --open "* | *" --prefix"* | *" --sys-prefix "* | *" --max-memory"*) die "--site installs nothing, so it takes only --notebooks." ;; esac
  notebooks=${notebooks:-$here/notebooks}
  build_site
  exit 0
esac
say "Building $jar"
maven package
"$java" -jar "$jar" install ${options[@]+"${options[@]}"}

if $open; then
  if [ -n "$prefix" ]; then
    JUPYTER_PATH="$(cd "$prefix" && pwd)/share/jupyter${JUPYTER_PATH:+:$JUPYTER_PATH}"
    export JUPYTER_PATH
  fi
  open_tour
fi

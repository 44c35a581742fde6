# Shared by the scripts beside it: installs what is missing, and says so first.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
# PyQGIS belongs to the system's Python, not to whichever is first on the PATH.
PYTHON=/usr/bin/python3
export QT_QPA_PLATFORM=offscreen

need_packages() {
    local missing=() package elevate=()
    for package in "$@"; do
        dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' ||
            missing+=("$package")
    done
    [ ${#missing[@]} -eq 0 ] && return
    if ! command -v apt-get >/dev/null; then
        echo "This script installs with apt-get (Debian, Ubuntu). It needs: ${missing[*]}" >&2
        exit 1
    fi
    echo "Installing from the system's packages: ${missing[*]}"
    [ "$(id -u)" -eq 0 ] || elevate=(sudo)
    "${elevate[@]}" apt-get update -qq
    "${elevate[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

need_qgis() {
    need_packages qgis qgis-providers python3-qgis python3-numpy python3-gdal fonts-dejavu-core
}

need_tools() {
    local wanted=$ROOT/tests/requirements.txt installed=$ROOT/.venv/requirements.txt
    cmp -s "$wanted" "$installed" && return
    need_packages python3-venv
    echo "Installing into .venv: $(xargs <"$wanted")"
    "$PYTHON" -m venv --system-site-packages "$ROOT/.venv"
    "$ROOT/.venv/bin/python" -m pip install --quiet --requirement "$wanted"
    cp "$wanted" "$installed"
}

# A folder that goes when the script ends, with the plugin in it under its own name.
make_scratch() {
    SCRATCH=$(mktemp -d)
    trap 'rm -rf "$SCRATCH"' EXIT
    ln -s "$ROOT" "$SCRATCH/neupunkt"
    export XDG_RUNTIME_DIR=$SCRATCH
}

# Sourced by the steps. They work in a new folder outside the source tree, whose path has a space.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
irpft=$root/irpft
scratch=$(mktemp -d)
trap 'kill $(jobs -p) 2>/dev/null || true; rm -rf "$scratch"' EXIT
mkdir "$scratch/a folder"
cd "$scratch/a folder"

fail() {
  echo "FAILED: $*" >&2
  exit 1
}

# Scaffolds and builds the plugin ./NAME.
scaffold() {
  "$irpft" new "$1" >/dev/null
  (cd "$1" && mvn -B -ntp -q package)
}

# The rows of a study without a sweep, timings aside.
rows() { cut -d, -f1-6,8-17 "$1/episodes.csv"; }

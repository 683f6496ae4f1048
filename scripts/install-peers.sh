#!/usr/bin/env bash
# Installs programs that tests and the benchmark compare with, from conda-forge, each in a prefix of its own.
# Usage: scripts/install-peers.sh NAME…
set -euo pipefail

declare -A packages=(
  [gdal]="libgdal-core=3.13 libgdal-arrow-parquet"
  [proj]="proj=9.9 proj-data"
  [py]="python=3.12 geopandas tobler pyarrow esda"
  [ee]="python=3.14 exactextract numpy"
  # Spark 4.1 does not start on Java 24 or later.
  [spark]="python=3.12 pyspark=4.1 openjdk=21"
  [node]="nodejs"
)

for name in "$@"; do
  prefix=${GEO_PEERS:-$HOME/.cache/geo-peers}/$name
  [[ -f $prefix/.installed ]] && continue
  rm -rf "$prefix"
  read -ra wanted <<< "${packages[$name]:?is not one of ${!packages[*]}}"
  micromamba create --quiet --yes --prefix "$prefix" --override-channels --channel conda-forge "${wanted[@]}"
  touch "$prefix/.installed"
done

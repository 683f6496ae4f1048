#!/usr/bin/env bash
# Tries total.py on Spark's local cluster, with the command of this checkout. It needs a build, and micromamba.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)

"$root/scripts/install-peers.sh" spark
prefix=${GEO_PEERS:-$HOME/.cache/geo-peers}/spark

bin=$(mktemp -d)
trap 'rm -rf "$bin"' EXIT
ln -s "$root/apps/cli/bin/geo.js" "$bin/geo"

SPARK_HOME=$("$prefix/bin/python" -c "import pyspark; print(pyspark.__path__[0])")
export SPARK_HOME JAVA_HOME=$prefix/lib/jvm PATH=$bin:$prefix/bin:$PATH
export SPARK_SCALA_VERSION=2.13 SPARK_LOCAL_IP=127.0.0.1 SPARK_LOCAL_HOSTNAME=localhost
python "$root/examples/spark/check.py"

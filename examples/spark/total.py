"""Totals many files on a Spark cluster: `geo … --partial` on each, and `geo merge` as a tree.

    spark-submit total.py fares.gpkg "/data/trips/*.parquet" grid --system h3 --resolution 8 --stat mean:fare
    spark-submit total.py fares.gpkg "/data/trips/*.parquet" total /data/districts.gpkg --stat mean:fare

Every executor needs `geo` on its PATH, and must see the files under the same paths.
"""

import glob
import os
import subprocess
import sys
import tempfile
from pathlib import Path

from pyspark import SparkContext

# How many parts one task merges.
FAN_IN = 8


def geo(*arguments):
    """Fails with the command's own message, which Spark then shows."""
    done = subprocess.run(["geo", "--quiet", "--threads", "1", *map(str, arguments)], capture_output=True, text=True)
    if done.returncode != 0:
        raise RuntimeError(done.stderr)


def make_part(arguments_for):
    """A task writes only in a folder of its own, and gives its part to Spark, which keeps one try of each task."""
    with tempfile.TemporaryDirectory() as folder:
        part = Path(folder, "out.parquet")
        geo(*arguments_for(part), "--partial")
        return part.read_bytes()


def save(parts, folder):
    paths = []
    for number, data in enumerate(parts):
        paths.append(Path(folder, f"part-{number}.parquet"))
        paths[-1].write_bytes(data)
    return paths


def main(output, pattern, *command):
    files = sorted(map(os.path.abspath, glob.glob(pattern, recursive=True)))
    if not files:
        sys.exit(f"No file matches {pattern}")

    def total(file):
        return make_part(lambda part: [*command, part, "--data", file])

    def merge(parts):
        return make_part(lambda part: ["merge", part, *save(parts, part.parent)])

    with SparkContext(appName="geo") as spark, tempfile.TemporaryDirectory() as folder:
        count = len(files)
        parts = spark.parallelize(list(enumerate(files)), count).mapValues(total)
        while count > FAN_IN:
            count = -(-count // FAN_IN)
            parts = parts.map(lambda pair: (pair[0] // FAN_IN, pair[1])).groupByKey(count).mapValues(merge)
        last = save(parts.values().collect(), folder)
        return subprocess.run(["geo", "merge", output, *last]).returncode


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) > 3 else __doc__)

"""Times PROJ on whole arrays, transformed in place. worker.ts describes the jobs."""

import json
import sys
import time

import numpy
import pyproj


def run(job: dict) -> float:
    target = job["definition"] if "operation" in job else job["code"]
    transformer = pyproj.Transformer.from_crs("EPSG:4326", target, always_xy=True)
    direction = job["direction"].upper()
    x, y = numpy.fromfile(job["input"]).reshape(-1, 2).T.copy()
    transformer.transform(x[: len(x) // 10], y[: len(y) // 10], direction=direction)
    start = time.perf_counter()
    x, y = transformer.transform(x, y, direction=direction, inplace=True)
    seconds = time.perf_counter() - start
    numpy.column_stack([x, y]).tofile(job["output"])
    return seconds


print(json.dumps({"times": [run(job) for job in json.loads(sys.argv[1])]}))

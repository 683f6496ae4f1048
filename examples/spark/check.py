"""Runs total.py on a local cluster of two executors, kills one on the way, and compares with a single run."""

import csv
import json
import math
import os
import random
import signal
import subprocess
import sys
import tempfile
import time
from pathlib import Path

FILES, POINTS = 12, 50_000
STATISTICS = ["count", "sum:fare", "mean:fare", "stddev:fare", "median:fare", "max:fare", "distinct:car"]
FLAGS = ["--system", "h3", "--resolution", "6", "--by", "kind", *(f"--stat={each}" for each in STATISTICS)]
# These are sums, whose last digits depend on the order of their terms. All else must be the same text.
ROUNDED = ("sum_", "mean_", "stddev_")
SECONDS = 900


def write_data(folder):
    """The first file has no rows, the second has whole fares, and only the last has vans."""
    dice = random.Random(1)
    folder.mkdir()
    for day in range(FILES):
        with open(folder / f"day-{day:02}.csv", "w") as file:
            file.write("lon,lat,fare,car,kind\n")
            for _ in range(POINTS if day > 0 else 0):
                fare = round(dice.lognormvariate(2.5, 0.6), 2 if day > 1 else None)
                kind = dice.choice(["cab", "van" if day == FILES - 1 else "bike"])
                file.write(f"{dice.gauss(10, 0.4):.6f},{dice.gauss(50, 0.3):.6f},{fare},{dice.randrange(500)},{kind}\n")


def read_events(folder):
    lines = [line for path in folder.iterdir() for line in path.read_text().splitlines(keepends=True)]
    return [json.loads(line) for line in lines if line.endswith("\n")]


def ended_tasks(events):
    return [event for event in events if event["Event"] == "SparkListenerTaskEnd"]


def descendants(root):
    """The id and the command line of each process that `root` started, however indirectly."""
    listing = subprocess.check_output(["ps", "-A", "-ww", "-o", "pid=,ppid=,args="], text=True)
    rows = [line.split(None, 2) for line in listing.splitlines()]
    found = [(root, "")]
    for parent, _ in found:
        found.extend((int(pid), line) for pid, ppid, line in rows if int(ppid) == parent)
    return found[1:]


def kill_an_executor(job, logs):
    """Takes one of the job's own that has finished a file and is totalling another, so that both are lost."""
    deadline = time.monotonic() + SECONDS
    while job.poll() is None and time.monotonic() < deadline:
        experienced = {task["Task Info"]["Executor ID"] for task in ended_tasks(read_events(logs))}
        for pid, line in descendants(job.pid):
            if "CoarseGrainedExecutorBackend" not in line or not any(f"--executor-id {n} " in line for n in experienced):
                continue
            if any("--data" in command for _, command in descendants(pid)):
                os.kill(pid, signal.SIGKILL)
                return print(f"Killed the executor with process id {pid}", flush=True)
        time.sleep(0.2)
    sys.exit("The job did not reach a point at which an executor could be killed")


def run_on_cluster(folder):
    logs = folder / "events"
    logs.mkdir()
    settings = {
        "driver.host": "127.0.0.1",
        "driver.bindAddress": "127.0.0.1",
        "ui.enabled": "false",
        "local.dir": folder / "scratch",
        "eventLog.enabled": "true",
        "eventLog.dir": logs.as_uri(),
        "eventLog.compress": "false",
        "eventLog.rolling.enabled": "false",
        "eventLog.buffer.kb": "1k",
        "log.level": "WARN",
    }
    options = [word for name, value in settings.items() for word in ("--conf", f"spark.{name}={value}")]
    script = [Path(__file__).with_name("total.py"), folder / "cluster.csv", folder / "data/*.csv", "grid", *FLAGS]
    job = subprocess.Popen(["spark-submit", "--master", "local-cluster[2,1,1024]", *options, *script])
    try:
        kill_an_executor(job, logs)
        if job.wait(SECONDS) != 0:
            sys.exit("The job failed")
    finally:
        job.terminate()

    reasons = [task["Task End Reason"]["Reason"] for task in ended_tasks(read_events(logs))]
    print("Tasks:", ", ".join(f"{reasons.count(each)} {each}" for each in sorted(set(reasons))))
    if set(reasons) == {"Success"}:
        sys.exit("No task was lost, so nothing was tried again")


def compare(cluster, single):
    ours, theirs = [list(csv.reader(path.open())) for path in (cluster, single)]
    if ours[0] != theirs[0] or len(ours) != len(theirs) or len(ours) < 2:
        sys.exit("The two results have different columns or cells")
    for row, other in zip(ours, theirs):
        for name, a, b in zip(ours[0], row, other):
            if a != b and not (name.startswith(ROUNDED) and math.isclose(float(a), float(b), rel_tol=1e-12)):
                sys.exit(f"{name} of {row[ours[0].index('code')]} is {a} on the cluster, but {b} in a single run")
    print(f"The cluster and a single run agree on {len(ours) - 1} cells and {len(ours[0])} columns")


with tempfile.TemporaryDirectory() as name:
    home = Path(name)
    write_data(home / "data")
    run_on_cluster(home)
    subprocess.run(["geo", "grid", home / "single.csv", *FLAGS, "--data", home / "data"], check=True)
    compare(home / "cluster.csv", home / "single.csv")

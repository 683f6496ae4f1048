import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import type { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { type Command, NODE } from "./programs.js";
import type { Measurement } from "./row.js";

const PROBE: string = fileURLToPath(new URL("probe.cjs", import.meta.url));

export interface Run extends Measurement {
  readonly stdout: string;
}

/** Runs a program from start to exit. A Node program reports its own peak memory, and any other is watched. */
export async function measure([program, ...args]: Command, probe: boolean = program === NODE): Promise<Run> {
  const start = performance.now();
  const child = spawn(program, probe ? ["--require", PROBE, ...args] : args, {
    stdio: ["ignore", "pipe", "pipe", "pipe"],
  });
  let kilobytes: number | undefined;
  const watch = async (): Promise<void> => {
    const status = await readFile(`/proc/${child.pid}/status`, "utf8").catch(() => "");
    kilobytes = Number(/VmHWM:\s*(\d+)/.exec(status)?.[1]) || kilobytes;
  };
  const watcher = program === NODE ? undefined : setInterval(watch, 50);
  try {
    const streams = [1, 2, 3].map((descriptor) => text(child.stdio[descriptor] as Readable));
    const [status, signal] = await once(child, "exit");
    const seconds = (performance.now() - start) / 1000;
    const [stdout, stderr, reported] = await Promise.all(streams);
    if (status !== 0) throw new Error(`${[program, ...args].join(" ")} ended with ${status ?? signal}:\n${stderr}`);
    if (probe) kilobytes = Number(reported);
    return { seconds, megabytes: kilobytes && (kilobytes * 1024) / 1e6, stdout };
  } finally {
    clearInterval(watcher);
  }
}

/** Runs a program that times its own work, and prints the time and its findings as JSON. */
export async function measureWorker<Findings>(command: Command): Promise<Measurement & Findings> {
  const { stdout, megabytes } = await measure(command);
  return { ...JSON.parse(stdout), megabytes };
}

/** Runs the contenders in turn, so that a slow spell hits them all. Each keeps its least time and its most memory. */
export async function race<M extends Measurement>(runs: number, contenders: (() => Promise<M>)[]): Promise<M[]> {
  const results: M[][] = contenders.map(() => []);
  for (let run = 0; run < runs; run++) {
    for (const [i, contender] of contenders.entries()) results[i].push(await contender());
  }
  return results.map((all) => ({
    ...all.reduce((best, result) => (result.seconds < best.seconds ? result : best)),
    megabytes: Math.max(...all.map(({ megabytes }) => megabytes ?? 0)) || undefined,
  }));
}

import { spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer, type Socket } from "node:net";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { POSTGIS_SCRIPT, run } from "./environment.js";

/** A throw-away database with PostGIS. */
export interface TestDatabase {
  /** With the password of its superuser. */
  readonly url: string;
  /** Holds its socket, and in data/server.crt the certificate of "localhost". */
  readonly folder: string;
  /** The URL of a table. */
  table(name: string): string;
  /** Runs statements through psql, and gives the lines that it prints, with | between cells. */
  psql(statements: string, url?: string): string[];
}

let started: Promise<TestDatabase> | undefined;

/** The database of this process. Its cluster starts on first use, and is removed when the process ends. */
export function testDatabase(): Promise<TestDatabase> {
  started ??= start();
  return started;
}

/** A local port on which nothing listens. */
export async function closedPort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

async function start(): Promise<TestDatabase> {
  // No test may stray to a server of the user's.
  for (const name of Object.keys(process.env)) if (name.startsWith("PG")) delete process.env[name];
  const child = spawn(POSTGIS_SCRIPT, { detached: true });
  let complaints = "";
  child.stderr.on("data", (text) => {
    complaints += text;
  });
  const [line] = await Promise.race([once(createInterface(child.stdout), "line"), once(child, "close")]);
  if (typeof line !== "string") throw new Error(`PostGIS did not start: ${complaints}`);
  for (const handle of [child, ...(child.stdio as unknown as Socket[])]) handle.unref();
  const [url, programs, folder] = line.split("\t");
  return {
    url,
    folder,
    table: (name) => `${url}?table=${encodeURIComponent(name)}`,
    psql: (statements, to = url) =>
      run("env", ["PGCLIENTENCODING=UTF8", join(programs, "psql"), "-XqAt", "-v", "ON_ERROR_STOP=1", to], statements)
        .split("\n")
        .slice(0, -1),
  };
}

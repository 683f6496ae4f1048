import { execFileSync, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { hasPeer, type Peer, peerCommand } from "./peers.js";

/** Something outside the repository that a test can need. */
export type Requirement = "gdal" | "proj" | "chromium" | "postgis" | "shared" | `peer:${Peer}`;

const SHARED: string = process.env.GEO_SHARED || fileURLToPath(new URL("../../../../shared", import.meta.url));

export const POSTGIS_SCRIPT: string = fileURLToPath(new URL("../../../scripts/postgis.sh", import.meta.url));

/** A path in the reference data, which lies beside the checkout or where GEO_SHARED says. */
export function sharedPath(...segments: string[]): string {
  return join(SHARED, ...segments);
}

/** The full path of a program on PATH. */
export function findProgram(name: string): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return folders.map((folder) => join(folder, name)).find((path) => existsSync(path));
}

/** The browser for end-to-end tests: the one that CHROMIUM names, or the one on PATH. */
export function findChromium(): string | undefined {
  return process.env.CHROMIUM ?? findProgram("chromium") ?? findProgram("chromium-browser");
}

interface Check {
  isPresent(): boolean;
  readonly description: string;
}

const CHECKS: Record<string, Check> = {
  gdal: { isPresent: () => findProgram("ogrinfo") !== undefined, description: "GDAL (ogrinfo is not on PATH)" },
  proj: { isPresent: () => findProgram("projinfo") !== undefined, description: "PROJ (projinfo is not on PATH)" },
  chromium: { isPresent: () => findChromium() !== undefined, description: "Chromium (not on PATH)" },
  postgis: {
    isPresent: () => spawnSync(POSTGIS_SCRIPT, ["--check"]).status === 0,
    description: "PostGIS (Debian's postgresql-15-postgis-3)",
  },
  shared: { isPresent: () => existsSync(sharedPath("data")), description: "the reference data in ../shared" },
};

function checkOf(requirement: Requirement): Check {
  if (!requirement.startsWith("peer:")) return CHECKS[requirement];
  const peer = requirement.slice("peer:".length) as Peer;
  return { isPresent: () => hasPeer(peer), description: `scripts/install-peers.sh ${peer}` };
}

/**
 * Why work with these requirements must be skipped, if it must. With GEO_REQUIRE_ALL set that is an error, unless
 * GEO_OPTIONAL names what is missing.
 */
export function skipReason(requirements: readonly Requirement[]): string | undefined {
  const missing = requirements.filter((name) => !checkOf(name).isPresent());
  if (missing.length === 0) return undefined;
  const reason = `needs ${missing.map((name) => checkOf(name).description).join(" and ")}`;
  const optional = (process.env.GEO_OPTIONAL ?? "").split(",");
  if (!process.env.GEO_REQUIRE_ALL || missing.every((name) => optional.includes(name.split(":")[0]))) return reason;
  throw new Error(`GEO_REQUIRE_ALL is set, and this check ${reason}`);
}

/** Runs a program without a shell and returns its standard output. Throws if it fails. */
export function run(program: string, args: readonly string[], input?: string): string {
  return execFileSync(program, args, { input, encoding: "utf8", maxBuffer: 2 ** 29, stdio: "pipe" });
}

/** The same for one of a peer's programs. */
export function runPeer(peer: Peer, program: string, args: readonly string[], input?: string): string {
  const [first, ...rest] = peerCommand(peer, program, ...args);
  return run(first, rest, input);
}

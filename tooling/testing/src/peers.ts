import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

/** A prefix that scripts/install-peers.sh makes: today's GDAL, PROJ with its grids, GeoPandas, exactextract, Spark or Node. */
export type Peer = "gdal" | "proj" | "py" | "ee" | "spark" | "node";

/** A path in a peer's prefix. */
export function peerPath(peer: Peer, ...segments: string[]): string {
  return join(process.env.GEO_PEERS || join(homedir(), ".cache", "geo-peers"), peer, ...segments);
}

export function hasPeer(peer: Peer): boolean {
  return existsSync(peerPath(peer, ".installed"));
}

/** A command line that runs one of a peer's programs with its own data, as activating the prefix would. */
export function peerCommand(peer: Peer, program: string, ...args: string[]): [program: string, ...args: string[]] {
  const data = [`PROJ_DATA=${peerPath(peer, "share", "proj")}`, `GDAL_DATA=${peerPath(peer, "share", "gdal")}`];
  return ["env", ...data, "PROJ_NETWORK=OFF", peerPath(peer, "bin", program), ...args];
}

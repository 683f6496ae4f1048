import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import type { ConnectionOptions } from "node:tls";
import { PostGISError } from "../postgis-error.js";
import type { Address } from "./address.js";

/**
 * The ways to connect, in the order to try them; false is without TLS. `sslmode` has libpq's meanings, where pg takes
 * every mode but "disable" for "verify-full".
 */
export function transportsFor(address: Address): (ConnectionOptions | false)[] {
  const { sslrootcert, host } = address;
  const { sslmode = sslrootcert === "system" ? "verify-full" : "prefer" } = address;
  if (sslmode === "disable" || host.startsWith("/")) return [false];
  const ca = sslrootcert === "system" ? undefined : readFile("sslrootcert", sslrootcert, "root.crt");
  const cert = readFile("sslcert", address.sslcert, "postgresql.crt");
  const key = cert && readFile("sslkey", address.sslkey, "postgresql.key");
  if (sslmode === "verify-full" || sslrootcert === "system") return [{ ca, cert, key, rejectUnauthorized: true }];
  if (sslmode === "verify-ca" && !ca)
    throw new PostGISError("INVALID_URL", "sslmode=verify-ca needs an sslrootcert: the authority's certificate");
  const tls = { ca, cert, key, rejectUnauthorized: ca !== undefined, checkServerIdentity: (): undefined => undefined };
  if (sslmode === "require" || sslmode === "verify-ca") return [tls];
  return sslmode === "allow" ? [false, tls] : [tls, false];
}

function readFile(parameter: string, given: string | undefined, usualName: string): Buffer | undefined {
  const folder =
    process.platform === "win32" ? join(process.env.APPDATA ?? "", "postgresql") : join(homedir(), ".postgresql");
  const path = given ?? join(folder, usualName);
  try {
    return given !== undefined || existsSync(path) ? readFileSync(path) : undefined;
  } catch (cause) {
    throw new PostGISError("CONNECTION_FAILED", `The ${parameter} ${path} cannot be read`, { cause });
  }
}

// A layer over node:fs that imposes Windows' rules on scratch folders, at their strictest, and can make calls fail.

import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { basename, dirname, join, sep } from "node:path";

const ON_PATHS = "access exists link lstat mkdir open readFile readdir readlink rename rm stat symlink writeFile";
const ON_DESCRIPTORS = "close fchmod fchown fstat fsync read write";

export const systemError = (code: string) => Object.assign(new Error(`${code}: refused`), { code });

export function imposeWindowsRules() {
  const real = { ...fs };
  /** The path of each open descriptor. */
  const open = new Map<number, string>();
  const layer = {
    /** The paths that another program holds. */
    held: new Set<string>(),
    /** Hears of each call, and may throw in its place. */
    beforeCall: undefined as ((call: string) => void) | undefined,
    get openFiles() {
      return [...open.values()];
    },
    lift() {
      Object.assign(fs, Object.fromEntries(patched.map((name) => [name, real[name]])));
      syncBuiltinESMExports();
    },
  };
  const isScratch = (path) => typeof path === "string" && path.includes("geo-test-");
  const isOpen = (path) => [...open.values(), ...layer.held].some((other) => `${other}${sep}`.startsWith(path + sep));

  function ignoringCase(path) {
    if (!isScratch(path) || real.existsSync(path)) return path;
    if (!real.existsSync(dirname(path)) || !real.statSync(dirname(path)).isDirectory()) return path;
    const name = real.readdirSync(dirname(path)).find((other) => other.toLowerCase() === basename(path).toLowerCase());
    return name ? join(dirname(path), name) : path;
  }

  function apply(call, given) {
    const hasTwo = call === "rename" || call === "link";
    const args = given.map((arg, i) => (i === 0 || (i === 1 && hasTwo) ? ignoringCase(arg) : arg));
    const [first, second] = args;
    if (call === "symlink" && isScratch(second) && second.endsWith("-journal")) throw systemError("EPERM");
    if (String(first).startsWith("/proc")) {
      if (call === "exists") return false;
      throw systemError("ENOENT");
    }
    if (!isScratch(first) && !open.has(first)) return real[`${call}Sync`](...given);
    // A close that fails has still closed the file.
    if (call === "close") real.closeSync(first);
    if (call === "close") open.delete(first);
    if (call !== "exists") layer.beforeCall?.(call);
    if (call === "close") return undefined;
    if (call === "open" && real.statSync(first, { throwIfNoEntry: false })?.isDirectory()) throw systemError("EPERM");
    if ((call === "rename" || call === "rm") && isOpen(first)) throw systemError("EBUSY");
    if (call === "rename" && isOpen(second)) throw systemError("EPERM");
    const result = real[`${call}Sync`](...args);
    if (call === "open") open.set(result, first);
    return result;
  }

  let isInside = false;
  const patched = [...`${ON_PATHS} ${ON_DESCRIPTORS}`.split(" ").map((call) => `${call}Sync`), "fsync"];
  for (const name of patched.slice(0, -1)) {
    fs[name] = (...args) => {
      // Node builds some of these functions from the others.
      if (isInside) return real[name](...args);
      isInside = true;
      try {
        return apply(name.slice(0, -"Sync".length), args);
      } finally {
        isInside = false;
      }
    };
  }
  // No test cuts the power, so none need wait for the disk.
  fs.fsync = ((_descriptor, done) => {
    try {
      layer.beforeCall?.("fsync");
      done(null);
    } catch (error) {
      done(error);
    }
  }) as typeof fs.fsync;
  syncBuiltinESMExports();
  return layer;
}

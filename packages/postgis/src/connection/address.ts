import { existsSync } from "node:fs";
import { userInfo } from "node:os";
import { checkKind, suggestName } from "@geo/referencing/internal";
import { PostGISError } from "../postgis-error.js";

/** The parameters of a URL, with libpq's variable for each that has one. */
// biome-ignore format: a table
const VARIABLES = {
  host: "PGHOST", port: "PGPORT", dbname: "PGDATABASE", user: "PGUSER", password: "PGPASSWORD", options: "PGOPTIONS",
  sslmode: "PGSSLMODE", sslrootcert: "PGSSLROOTCERT", sslcert: "PGSSLCERT", sslkey: "PGSSLKEY",
  channel_binding: "PGCHANNELBINDING", connect_timeout: "PGCONNECT_TIMEOUT", application_name: "PGAPPNAME",
  table: undefined, numeric: undefined,
} as const;

type Settings = { -readonly [Name in keyof typeof VARIABLES]?: string };

const CHOICES: { readonly [Name in keyof Settings]?: readonly string[] } = {
  sslmode: ["disable", "allow", "prefer", "require", "verify-ca", "verify-full"],
  channel_binding: ["disable", "prefer", "require"],
  numeric: ["double"],
};
/** Where Linux distributions, and PostgreSQL's own builds, put the server's socket. */
const SOCKET_FOLDERS = ["/var/run/postgresql", "/tmp"];
const FORM = "postgresql://user:password@host:port/database?table=schema.name";

/** What a URL and the environment say together. */
export interface Address extends Readonly<Omit<Settings, "port">> {
  /** A name, an IP address, or the folder of a socket. */
  readonly host: string;
  readonly port: number;
  readonly dbname: string;
  readonly user: string;
}

/** Reads a URL as libpq does. No error quotes it, since any part of a broken one may be a piece of the password. */
export function parseAddress(url: string | URL): Address {
  if (!(url instanceof URL)) checkKind("url", url, "text");
  const settings = splitURL(String(url));
  if (process.env.PGSERVICE && !settings.host)
    throw new PostGISError("INVALID_URL", "PGSERVICE is set, but service files are not read; name the host in the URL");
  for (const [name, variable] of Object.entries(VARIABLES) as [keyof Settings, string | undefined][]) {
    settings[name] ||= (variable && process.env[variable]) || undefined;
    const [value, choices] = [settings[name], CHOICES[name]];
    if (value && choices && !choices.includes(value)) throw invalid(`${name} must be ${choices.join(" or ")}`);
  }
  const port = Number(settings.port ?? 5432);
  if (settings.host?.includes(",")) throw invalid("only one host can be named");
  if (!Number.isInteger(port) || port < 1 || port > 65535) throw invalid("the port must be a number from 1 to 65535");
  if (!/^\d{0,6}$/.test(settings.connect_timeout ?? "")) throw invalid("connect_timeout must be a number of seconds");
  const socketFolder = (): string | undefined => SOCKET_FOLDERS.find((path) => existsSync(`${path}/.s.PGSQL.${port}`));
  const { host = socketFolder() ?? "localhost", user = systemUser(), dbname = user } = settings;
  return { ...settings, host, port, user, dbname };
}

/** What messages call a database. */
export function labelOf({ host, port, dbname }: Address): string {
  return `${host.includes(":") ? `[${host}]` : host}:${port}/${dbname}`;
}

/** People leave @, /, ? and # in passwords unescaped, so the credentials run to the last @ before the parameters. */
function splitURL(url: string): Settings {
  const [, credentials = "", server, dbname, query = ""] =
    /^postgres(?:ql)?:\/\/(?:((?:(?!\?\w+=).)*)@)?([^/?]*)\/?([^?]*)(?:\?(.*))?$/is.exec(url) ?? [];
  if (server === undefined) throw invalid(`it must look like ${FORM}`);
  const [user, password] = splitAt(credentials, ":");
  const [, bracketed, host = bracketed, port] = /^(?:\[(.*)\]|([^:]*))(?::(.*))?$/s.exec(server) ?? [];
  const pairs = query.split("&").flatMap((pair) => (pair === "" ? [] : [splitAt(pair, "=")]));
  const names = Object.keys(VARIABLES);
  const unknown = pairs.find(([name]) => !names.includes(name));
  if (unknown) throw invalid(`it has a parameter that is none of ${names.join(", ")}${suggestName(unknown[0], names)}`);
  const parts = [...Object.entries({ user, password, host, port, dbname }), ...pairs];
  return Object.fromEntries(parts.flatMap(([name, value]) => (value ? [[name, decode(value)]] : [])));
}

function splitAt(text: string, mark: string): [before: string, after: string] {
  const at = text.indexOf(mark);
  return at < 0 ? [text, ""] : [text.slice(0, at), text.slice(at + 1)];
}

function decode(text: string): string {
  try {
    const decoded = decodeURIComponent(text);
    if (!decoded.includes("\0")) return decoded;
  } catch {
    // Said below.
  }
  throw invalid("a % must begin the code of a character, and is itself written %25");
}

function systemUser(): string {
  try {
    return userInfo().username;
  } catch {
    throw invalid("it must name a user");
  }
}

function invalid(problem: string): PostGISError {
  return new PostGISError("INVALID_URL", `The database's URL cannot be used: ${problem}`);
}

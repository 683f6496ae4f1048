/// <reference path="pgpass.d.ts" />

import type { ConnectionOptions } from "node:tls";
import pg from "pg";
import pgpass from "pgpass";
import { PostGISError } from "../postgis-error.js";
import { type Address, labelOf } from "./address.js";
import { RowTap } from "./raw-rows.js";
import { transportsFor } from "./tls.js";

/** pg's client, with what it has but does not declare, and our tap. */
export interface Client extends pg.Client {
  readonly processID: number;
  readonly secretKey: number;
  readonly tap: RowTap;
  ref(): void;
  unref(): void;
}

const NO_SERVER = "no server is listening there";
const NO_HOST = "there is no such host";
/** By Node's code, or else by pg's message. After one of these, another transport would do no better. */
const UNREACHABLE: Readonly<Record<string, string>> = {
  ECONNREFUSED: NO_SERVER,
  ENOENT: NO_SERVER,
  ENOTFOUND: NO_HOST,
  EAI_AGAIN: NO_HOST,
  EHOSTUNREACH: "the host cannot be reached",
  ENETUNREACH: "the network cannot be reached",
  "timeout expired": 'the server did not answer in time; the "timeout" option gives it longer',
};
const NO_TLS = "The server does not support SSL connections";
const WRONG_PASSWORD = "28P01";
const NOT_AUTHORIZED = "28000";

/** A new connection, on which every value comes as text. */
export async function connect(address: Address, timeout: number, signal: AbortSignal | undefined): Promise<Client> {
  let failure: (Error & { code?: string }) | undefined;
  for (const ssl of transportsFor(address)) {
    signal?.throwIfAborted();
    const client = createClient(address, ssl, timeout);
    const stop = (): void => void client.connection.stream.destroy();
    signal?.addEventListener("abort", stop);
    try {
      await client.connect();
      return client;
    } catch (error) {
      stop();
      signal?.throwIfAborted();
      if (error instanceof PostGISError) throw error;
      const { code, message } = error as NodeJS.ErrnoException;
      if (failure === undefined || message !== NO_TLS) failure = error as Error;
      if (UNREACHABLE[code ?? message] || (error instanceof pg.DatabaseError && code !== NOT_AUTHORIZED)) break;
    } finally {
      signal?.removeEventListener("abort", stop);
    }
  }
  throw explain(failure as Error, address);
}

/** Asks the server to stop what a connection is running. It would not notice by itself that the connection has gone. */
export function cancel({ host, port, processID, secretKey }: Client): void {
  const line = new pg.Connection() as pg.Connection & {
    connect(port: number | string, host?: string): void;
    cancel(processID: number, secretKey: number): void;
  };
  line.on("error", () => {});
  line.on("connect", () => {
    line.cancel(processID, secretKey);
    line.stream.end();
  });
  setTimeout(() => line.stream.destroy(), 2000).unref();
  if (host.startsWith("/")) line.connect(`${host}/.s.PGSQL.${port}`);
  else line.connect(port, host);
}

function createClient(address: Address, ssl: ConnectionOptions | false, timeout: number): Client {
  const { host, port, user, dbname: database, options, application_name = "geo", channel_binding } = address;
  const client = new pg.Client({
    ...{ host, port, user, database, options, application_name, ssl },
    password: () => findPassword(address),
    enableChannelBinding: ssl !== false && channel_binding !== "disable",
    connectionTimeoutMillis: timeout,
    keepAlive: true,
    keepAliveInitialDelayMillis: 30_000,
    types: { getTypeParser: () => (text: string) => text },
  });
  // A query under way hears of the failure too. Unheard, the event would end the process.
  client.on("error", () => {});
  if (channel_binding === "require") insistOnBinding(client, address);
  return Object.assign(client, { tap: new RowTap(client) }) as Client;
}

/** pg binds the channel where it can, but never insists. These listeners come before its own, which send the password. */
function insistOnBinding({ connection }: pg.Client, address: Address): void {
  let isBound = false;
  const check = (): void => {
    const problem = "the server does not offer the channel binding that channel_binding=require asks for";
    if (!isBound) connection.stream.destroy(new PostGISError("CONNECTION_FAILED", `${labelOf(address)}: ${problem}`));
  };
  connection.on("authenticationSASL", ({ mechanisms }: { mechanisms: string[] }) => {
    if (!("encrypted" in connection.stream && mechanisms.includes("SCRAM-SHA-256-PLUS"))) check();
  });
  connection.on("authenticationSASLFinal", () => {
    isBound = true;
  });
  for (const event of ["authenticationCleartextPassword", "authenticationMD5Password", "authenticationOk"])
    connection.on(event, check);
}

async function findPassword(address: Address): Promise<string> {
  const { host, port, user, dbname: database } = address;
  const entry = { host: host.startsWith("/") ? "localhost" : host, port, user, database };
  const password = address.password ?? (await new Promise<string | undefined>((resolve) => pgpass(entry, resolve)));
  if (password) return password;
  const problem = `the server wants a password for ${user}; give it in PGPASSWORD, in ~/.pgpass or in the URL`;
  throw new PostGISError("ACCESS_DENIED", `${labelOf(address)}: ${problem}`);
}

function explain(cause: Error & { code?: string }, address: Address): PostGISError {
  const { code, message } = cause;
  const problem =
    UNREACHABLE[code ?? message] ??
    (code === WRONG_PASSWORD
      ? `the server refused the password of ${address.user}, or knows no such user`
      : message === NO_TLS
        ? "the server does not offer the TLS that sslmode asks for"
        : `cannot connect: ${message || code}`);
  const isDenied = code === WRONG_PASSWORD || code === NOT_AUTHORIZED;
  return new PostGISError(isDenied ? "ACCESS_DENIED" : "CONNECTION_FAILED", `${labelOf(address)}: ${problem}`, {
    cause,
  });
}

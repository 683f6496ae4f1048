import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { inspect } from "node:util";
import { closedPort, describeWith, scratchFolder } from "@geo/testing";
import { afterEach, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { openDataStore, readFeatures, writeFeatures } from "../src/index.js";
import { database, failure, open, towns, valuesOf } from "./fixtures.js";

afterEach(() => vi.unstubAllEnvs());

const SECRET = "s3cr@t/#?:";
const errorOf = (promise) => promise.then(expect.unreachable, (error) => error);

test.each([
  ["mysql://ann:s3cr@127.0.0.1:PORT/db", "must look like"],
  ["postgresql://ann:s3cr%zz@127.0.0.1:PORT/db", "written %25"],
  ["postgresql://127.0.0.1:PORT/db?password=a&s3cr", "none of host"],
  ["postgresql://127.0.0.1:PORT/db?password=s3cr&tabel=a", "Did you mean table?"],
  ["postgresql://127.0.0.1:PORT/db?password=s3cr&sslmode=on", "sslmode must be disable or"],
  ["postgresql://ann:s3cr/db", "the port must be"],
])("%s is refused without being quoted", async (url, words) => {
  const error = await errorOf(openDataStore(url.replace("PORT", String(await closedPort()))));
  expect(error).toEqual(failure("INVALID_URL", words));
  expect(inspect(error)).not.toContain("s3cr");
});

test("a port without a server is said to be so", async () => {
  const port = await closedPort();
  const error = await errorOf(readFeatures(`postgresql://ann:${SECRET}@127.0.0.1:${port}/db?table=a`));
  expect(error).toEqual(failure("CONNECTION_FAILED", `127.0.0.1:${port}/db: no server is listening there`));
  expect(inspect(error, { depth: 9 })).not.toContain("s3cr");
});

describeWith(["postgis"], "a connection", () => {
  let db: Awaited<ReturnType<typeof database>>;
  let port: string;
  const asAnn = (password, query = "") => `postgresql://ann${password}@127.0.0.1:${port}/postgres?table=who${query}`;
  const ask = async (url, name = "name") => (await valuesOf(await open(url), name))[0];

  beforeAll(async () => {
    db = await database();
    port = new URL(db.url).port;
    db.psql(`CREATE USER ann PASSWORD '${SECRET}'; CREATE DATABASE plain; CREATE TABLE private (n int);
      CREATE VIEW who AS SELECT current_user::text AS name, ssl, current_setting('application_name') AS program
        FROM pg_stat_ssl WHERE pid = pg_backend_pid();
      CREATE VIEW slow AS SELECT n, pg_sleep(CASE WHEN n > 40 THEN 30 ELSE 0 END)::text FROM generate_series(1, 99) n;
      GRANT SELECT ON who TO ann;`);
  });

  test("takes its password from the URL, escaped or not, from PGPASSWORD or from a password file", async () => {
    expect(await ask(asAnn(`:${SECRET}`))).toBe("ann");
    expect(await ask(new URL(asAnn(`:${encodeURIComponent(SECRET)}`)))).toBe("ann");
    expect(await ask(asAnn("", `&password=${SECRET}`))).toBe("ann");
    const file = join(scratchFolder(), "pgpass");
    vi.stubEnv("PGPASSFILE", file);
    await expect(open(asAnn(""))).rejects.toThrow(failure("ACCESS_DENIED", "wants a password for ann"));
    writeFileSync(file, `127.0.0.1:${port}:*:ann:${SECRET.replace(":", "\\:")}\n`, { mode: 0o600 });
    expect(await ask(asAnn(""))).toBe("ann");
  });

  test("takes all that the URL leaves out from the variables, and can use a socket", async () => {
    const variables = { PGHOST: db.folder, PGPORT: port, PGUSER: "ann", PGPASSWORD: SECRET, PGDATABASE: "postgres" };
    for (const [name, value] of Object.entries({ ...variables, PGAPPNAME: "mine" })) vi.stubEnv(name, value);
    expect(await ask("postgresql://?table=who", "program")).toBe("mine");
    expect(await ask(db.table("who"))).toBe("geo");
  });

  test("says plainly what is wrong, and never with the password", async () => {
    const wrong = await errorOf(open(asAnn(":s3cr-wrong")));
    expect(wrong).toEqual(failure("ACCESS_DENIED", "refused the password of ann"));
    expect(inspect([wrong, await open(asAnn(`:${SECRET}`))], { depth: 9, showHidden: true })).not.toContain("s3cr");
    const other = (name) => db.url.replace(/postgres$/, name);
    await expect(open(other("plain"))).rejects.toThrow(failure("NO_POSTGIS", "CREATE EXTENSION postgis"));
    await expect(open(other("none"))).rejects.toThrow(failure("CONNECTION_FAILED", '"none" does not exist'));
    await expect(open(db.table("Who"))).rejects.toThrow(failure("UNKNOWN_LAYER", "Did you mean who?"));
    const hidden = await open(asAnn(`:${SECRET}`).replace("who", "private"));
    await expect(hidden.getCount()).rejects.toThrow(failure("ACCESS_DENIED", "table private: permission denied"));
  });

  test("gives sslmode the meanings that libpq does", async () => {
    const url = (query) => asAnn(`:${SECRET}`, query);
    const refuses = (text, words) => expect(open(text)).rejects.toThrow(failure("CONNECTION_FAILED", words));
    expect(await ask(url(""), "ssl")).toBe(false);
    await refuses(url("&sslmode=require"), "does not offer the TLS");
    await refuses(url("&channel_binding=require"), "channel binding");
    db.psql("ALTER SYSTEM SET ssl = on; SELECT pg_reload_conf();");
    onTestFinished(() => void db.psql("ALTER SYSTEM RESET ssl; SELECT pg_reload_conf();"));
    await vi.waitUntil(() => db.psql("SHOW ssl")[0] === "on", 20_000);
    const root = `&sslrootcert=${join(db.folder, "data/server.crt")}`;
    for (const query of ["", "&sslmode=require&channel_binding=require", `&sslmode=verify-ca${root}`])
      expect(await ask(url(query), "ssl")).toBe(true);
    for (const query of ["&sslmode=disable", "&sslmode=allow"]) expect(await ask(url(query), "ssl")).toBe(false);
    expect(await ask(url(`&sslmode=verify-full${root}`).replace("127.0.0.1", "localhost"), "ssl")).toBe(true);
    await refuses(url(`&sslmode=verify-full${root}`), "does not match");
    vi.stubEnv("PGSSLMODE", "verify-full");
    await refuses(url(""), "self-signed");
  });

  const busy = () => db.psql("SELECT pid FROM pg_stat_activity WHERE wait_event = 'PgSleep'");

  test("that is lost under a cursor is an error, and the next read gets another", async () => {
    const source = await open(db.table("slow"));
    const outcome = errorOf(source.collect());
    await vi.waitUntil(() => busy().length === 1, 20_000);
    db.psql("SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE application_name = 'geo'");
    expect(await outcome).toEqual(failure("CONNECTION_LOST", "table slow: the connection was lost"));
    expect(await valuesOf(source.getFeatures({ maxFeatures: 2 }), "n")).toEqual([1, 2]);
    db.psql("SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE application_name = 'geo'");
    expect(await valuesOf(source.getFeatures({ maxFeatures: 1 }), "n")).toEqual([1]);
  });

  test("stops the server's work on a cancel, when a loop ends early, and when it is closed", async () => {
    const source = await open(db.table("slow"));
    const controller = new AbortController();
    for (const [stop, error] of [
      [() => controller.abort(new Error("enough")), new Error("enough")],
      [() => source.close(), failure("CLOSED")],
    ]) {
      for await (const _ of source) break;
      await vi.waitUntil(() => busy().length === 0, 20_000);
      const outcome = errorOf(source.collect({ signal: controller.signal.aborted ? undefined : controller.signal }));
      await vi.waitUntil(() => busy().length === 1, 20_000);
      await stop();
      expect(await outcome).toEqual(error);
      await vi.waitUntil(() => busy().length === 0, 20_000);
    }
  });

  test("finds PostGIS in a schema that is not on the search path, in a database that is not UTF-8", async () => {
    const url = db.url.replace(/postgres$/, "latin");
    db.psql("CREATE DATABASE latin ENCODING LATIN1 TEMPLATE template0");
    db.psql('CREATE SCHEMA "G is"; CREATE EXTENSION postgis SCHEMA "G is"', url);
    await writeFeatures(towns(), url, { layer: "städte" });
    const store = await openDataStore(url);
    onTestFinished(() => store.close());
    const source = await store.getFeatureSource();
    expect(await source.modifyFeatures({ name: "Åre", geom: "POINT (7 8)" }, "BBOX(geom, 2, 3, 4, 5)")).toBe(1);
    expect(await valuesOf(source.getFeatures({ filter: "name <> '東京'", sortBy: "name" }), "name")).toEqual([
      "Aster",
      "Cedar",
      "Åre",
    ]);
    expect((await source.getBounds()).toBBox()).toEqual([1, 2, 7, 8]);
  });
});

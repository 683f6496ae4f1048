import { once } from "node:events";
import { closedPort, describeWith, testDatabase } from "@geo/testing";
import { beforeAll, expect, test, vi } from "vitest";
import { workplace } from "./geo.js";

test.each([
  "info postgresql://ann:s3cr@t/#?@127.0.0.1:PORT/db?table=a --debug",
  "crs postgres://127.0.0.1:PORT/db?password=s3cr&table=a",
  "convert a.csv postgresql://ann:s3cr@127.0.0.1:PORT/db",
  "convert a.csv b.csv --limit=postgresql://ann:s3cr@127.0.0.1:PORT/db",
  `convert a.csv b.csv --to-crs postgresql://ann:s3cr${"e".repeat(200)}@127.0.0.1:PORT/db`,
  "map postgresql://ann:s3cr@127.0.0.1:PORT/db a.csv",
  "info postgresql+psycopg://ann:s3cr@127.0.0.1:PORT/db",
  'info "PG:host=127.0.0.1 port=PORT password=s3cr"',
])("geo %s fails without printing the password", async (line) => {
  const { status, stdout, stderr } = workplace({ "a.csv": "x,y\n1,2\n" }).run(
    line.replace("PORT", String(await closedPort())),
  );
  expect(status).not.toBe(0);
  expect(stderr).toMatch(/^geo: /);
  expect(stdout + stderr).not.toContain("s3");
});

describeWith(["postgis"], "with PostGIS", () => {
  let db: Awaited<ReturnType<typeof testDatabase>>;
  beforeAll(async () => {
    db = await testDatabase();
    db.psql(`CREATE SCHEMA survey; SELECT setseed(0.25);
      CREATE TABLE survey.points AS SELECT n AS id, (1000 * random())::numeric(6,2) AS fare, (random() * 1e6)::int8 AS n,
        ST_SetSRID(ST_MakePoint(14.9 + 0.9 * random(), 45 + 0.6 * random()), 4326)::geometry(Point, 4326) AS geom
      FROM generate_series(1, 5000) n;
      CREATE TABLE zones AS SELECT row_number() OVER () AS id, geom::geometry(Polygon, 32633)
      FROM ST_HexagonGrid(9000, ST_MakeEnvelope(500000, 4990000, 580000, 5030000, 32633));
      ALTER TABLE zones ADD PRIMARY KEY (id)`);
  });

  test("geo total reads zones and points, writes the result back, and agrees with the same question in SQL", () => {
    const stats = "--stat count --stat sum:n --stat mean:fare --stat median:fare";
    const { stderr } = workplace().ok(
      `total ${db.table("zones")} ${db.table("survey.totals")} --data ${db.table("survey.points")} --data-where "fare >= 100" ${stats}`,
    );
    const [zones, empty, differing] = db
      .psql(`WITH asked AS (
          SELECT z.id, z.geom, count(p.id), sum(n), avg(fare), percentile_cont(0.5) WITHIN GROUP (ORDER BY fare) AS median
          FROM zones z LEFT JOIN (SELECT id, n, fare, ST_Transform(geom, 32633) AS geom FROM survey.points WHERE fare >= 100 OFFSET 0) p
            ON ST_Contains(z.geom, p.geom) GROUP BY z.id)
        SELECT count(*), count(*) FILTER (WHERE a.count = 0), count(*) FILTER (WHERE (
          t.geom = a.geom AND t.count = a.count AND coalesce(sum_n, 0) = coalesce(sum, 0) AND
          CASE WHEN a.count = 0 THEN mean_fare IS NULL ELSE abs(mean_fare - avg) < 1e-9 AND abs(median_fare - median) < 1e-9 END) IS NOT TRUE)
        FROM asked a FULL JOIN survey.totals t USING (id)`)[0]
      .split("|")
      .map(Number);
    expect([differing, empty > 0, zones - empty > 15]).toEqual([0, true, true]);
    expect(stderr).toContain(
      `Wrote ${zones} zones to postgresql://${new URL(db.url).host}/postgres?table=survey.totals\n`,
    );
  });

  test("the other commands take a table wherever they take a file", () => {
    const geo = workplace({ "names.csv": "id,name\n1,First\n" });
    const [zones, points] = [db.table("zones"), db.table("survey.points")];
    const { stdout } = geo.ok(`info ${db.url} --json`);
    expect(JSON.parse(stdout).layers.map(({ name }) => name)).toEqual(expect.arrayContaining(["zones", "points"]));
    expect(stdout).not.toContain(new URL(db.url).password);
    expect(geo.ok(`crs ${zones}`).stdout).toContain("UTM zone 33N");
    geo.ok(`validate ${db.url} --layer zones`);
    geo.ok(`map map.svg ${zones} ${points} --color-by fare`);
    geo.ok(`join ${zones} names.csv ${db.url} --to-layer named --on id --inner`);
    expect(db.psql("SELECT id, name FROM named")).toEqual(["1|First"]);
    const { stderr } = geo.ok(
      `grid ${db.table("cells")} --shape square --size 500km --mask ${zones} --data ${points} --mode intersects`,
    );
    expect(stderr).toContain(` to postgresql://${new URL(db.url).host}/postgres?table=cells\n`);
    expect(db.psql("SELECT sum(count) FROM cells")).toEqual(["5000"]);
    geo.ok(`convert ${zones} ${db.table("cut")} --make-valid --to-crs EPSG:4326 --bbox 500000,4990000,500001,4990001`);
    expect(db.psql("SELECT count(*), min(ST_SRID(geom)) FROM cut")).toEqual(["1|4326"]);
  }, 180_000);

  test("an existing table needs --overwrite or --append", () => {
    const geo = workplace({ "a.csv": "lon,lat,name\n1,2,a\n" });
    const line = `convert a.csv ${db.table("twice")}`;
    geo.ok(line);
    geo.refuses(line, 1, "--overwrite replaces it, and --append adds to it");
    geo.ok(`${line} --append`);
    geo.ok(`convert ${db.table("twice")} ${db.table("twice")} --overwrite --field "big=strToUpperCase(name)"`);
    expect(db.psql("SELECT big FROM twice")).toEqual(["A", "A"]);
    geo.refuses("convert a.csv b.csv --append", 2, "--append adds to a PostGIS table");
    geo.refuses(`info ${db.table("zone")}`, 1, "Did you mean zones?");
  }, 180_000);

  test("a kill in the middle of a write leaves the old table whole", async () => {
    db.psql(`CREATE TABLE kept AS SELECT 7 AS n;
      CREATE VIEW endless AS SELECT n FROM generate_series(1, 1000) n WHERE n < 900 OR pg_sleep(1) IS NOT NULL`);
    const child = workplace().start(`convert ${db.table("endless")} ${db.table("kept")} --overwrite`);
    await vi.waitUntil(() => db.psql("SELECT count(*) FROM pg_stat_progress_copy")[0] === "1", {
      timeout: 50_000,
      interval: 200,
    });
    child.kill("SIGKILL");
    await once(child, "exit");
    expect(db.psql("SELECT n FROM kept; SELECT count(*) FROM pg_class WHERE relname ~ '^geo_'")).toEqual(["7", "0"]);
  });
});

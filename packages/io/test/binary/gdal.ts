import { run } from "@geo/testing";

/** Runs Python with GDAL's bindings, and gives what the script passed to `show`. */
export function python(script: string, ...args: string[]) {
  const preamble = `import json, sys, sqlite3
from osgeo import gdal, ogr, osr
gdal.UseExceptions(); ogr.UseExceptions()
def show(value): print(json.dumps(value))
`;
  return JSON.parse(run("/usr/bin/python3", ["-c", preamble + script, ...args]) || "null");
}

/** Throws unless GDAL's validator accepts a GeoPackage, and SQLite its pages and its R*Trees. */
export function validateGeoPackage(...paths: string[]) {
  python(
    `from osgeo_utils.samples import validate_gpkg
for path in sys.argv[1:]:
  validate_gpkg.check(path, extra_checks=True)
  db = sqlite3.connect(path)
  assert db.execute("PRAGMA integrity_check").fetchall() == [("ok",)]
  for (name,) in db.execute("SELECT name FROM sqlite_master WHERE sql LIKE '%USING rtree%'").fetchall():
    report = db.execute("SELECT rtreecheck(?)", (name,)).fetchone()[0]
    assert report == "ok", report`,
    ...paths,
  );
}

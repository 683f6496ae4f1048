# A workspace of its own. mapshaper's native modules are for formats that no row uses.
overrides:
  "@rollup/rollup-linux-x64-gnu:optional": "-"
  "better-sqlite3:optional": "-"
  "msgpackr-extract:optional": "-"

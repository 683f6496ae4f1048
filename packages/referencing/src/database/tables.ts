import { readInstalledFile } from "#installed-files";
import { CRSError } from "../crs/crs-error.js";
import type { Manifest, TableName, Tables } from "./schema.js";

const files = new Map<string, unknown>();

/** Makes the database available from memory. */
export function provideFiles(contents: Readonly<Record<string, unknown>>): void {
  for (const [name, content] of Object.entries(contents)) files.set(name, content);
}

function readFile(name: string): unknown {
  if (!files.has(name)) files.set(name, readInstalledFile(name));
  return files.get(name);
}

function readManifest(): Manifest | undefined {
  return readFile("manifest.json") as Manifest | undefined;
}

function readPart<Name extends TableName>(table: Name, index: number): Readonly<Record<string, Tables[Name]>> {
  const part = readFile(`${table}-${index}.json`);
  if (part) return part as Record<string, Tables[Name]>;
  throw new CRSError("DATABASE_NOT_LOADED", `@geo/referencing lacks its file generated/${table}-${index}.json`);
}

/** False in a bundle that does not import `@geo/referencing/epsg`. Every table is then empty. */
export function isDatabaseAvailable(): boolean {
  return readManifest() !== undefined;
}

export function requireDatabase(purpose: string): void {
  if (isDatabaseAvailable()) return;
  throw new CRSError("DATABASE_NOT_LOADED", `${purpose} needs the database: add import "@geo/referencing/epsg"`);
}

/** Reads only the file that would hold the key. */
export function findRow<Name extends TableName>(table: Name, key: string): Tables[Name] | undefined {
  const index = readManifest()?.tables[table].findLastIndex((first) => first <= key) ?? -1;
  if (index < 0) return undefined;
  const part = readPart(table, index);
  return Object.hasOwn(part, key) ? part[key] : undefined;
}

/** A row that another row refers to. */
export function getRow<Name extends TableName>(table: Name, key: string): Tables[Name] {
  const row = findRow(table, key);
  if (row) return row;
  throw new CRSError("UNKNOWN_CODE", `The table "${table}" of the database has no row ${key}`);
}

export function allRows<Name extends TableName>(table: Name): [key: string, row: Tables[Name]][] {
  return readManifest()?.tables[table].flatMap((_, index) => Object.entries(readPart(table, index))) ?? [];
}

/** Groups the keys of a table by terms drawn from each row. The index is built when it is first asked. */
export function indexBy<Name extends TableName>(
  table: Name,
  termsOf: (row: Tables[Name], key: string) => readonly string[],
): (term: string) => readonly string[] {
  let index: Map<string, string[]> | undefined;
  return (term: string): readonly string[] => {
    if (!index && isDatabaseAvailable()) {
      index = new Map();
      for (const [key, row] of allRows(table)) {
        for (const each of termsOf(row, key)) {
          const keys = index.get(each);
          if (!keys) index.set(each, [key]);
          else if (keys.at(-1) !== key) keys.push(key);
        }
      }
    }
    return index?.get(term) ?? [];
  };
}

import { type FileRecipe, isTable, originOf, type ReadingOptions, type Selection } from "./recipe.js";
import { type Flags, toLine } from "./shell.js";
import { inputsOf, type Locate, type Settings, sharedOptionsOf, stepFor } from "./steps.js";

/** The lines of `geo` that do what the page did. */
export interface Command {
  /** For a POSIX shell. */
  readonly text: string;
  /** Layers that the command cannot read from their files, and expects as GeoPackages of their names. */
  readonly toExport: readonly string[];
  /** How its result differs from the page's, if it must. */
  readonly caveat?: string;
}

/** The reading options that are not for tables alone. */
const GENERAL: readonly string[] = ["encoding", "maxUnzippedSize", "inferDates", "folders"];

/** Gathers a command's lines: first those that make its inputs, each once. */
export class Script {
  readonly #lines: string[] = [];
  readonly #toExport = new Set<string>();
  readonly #taken: Set<string>;
  readonly #made = new Map<number, string>();

  /** No output will have the name of a file that these layers come from. */
  constructor(inputs: readonly Selection[]) {
    this.#taken = new Set(inputs.flatMap(filesOf).map((file) => file.toLowerCase()));
  }

  readonly locate: Locate = (selection, reading) => {
    const { name, recipe, filter } = selection;
    const where = filter || undefined;
    if (recipe.kind === "file" && isReadAlike(recipe, sharedOptionsOf(selection), reading)) {
      const layer = recipe.needsName ? recipe.typeName : undefined;
      return { file: asPath(recipe.fileName), layer, where, crs: recipe.set.options.crs };
    }
    if (recipe.kind === "file" || "of" in recipe) {
      this.#toExport.add(name);
      return { file: asPath(`${stemOf(name)}.gpkg`), where };
    }
    const file = this.#made.get(recipe.key) ?? this.make(recipe, this.freeName(stemOf(name), ".gpkg"));
    this.#made.set(recipe.key, file);
    return { file, where };
  };

  /** Adds the line that writes a result to a file, and gives the file. */
  make(settings: Settings, file: string, writing: Flags = {}): string {
    const { words, flags } = stepFor(settings, this.locate);
    this.add([...words, file], { ...flags, ...writing });
    return file;
  }

  add(words: readonly string[], ...flags: readonly Flags[]): void {
    this.#lines.push(toLine(words, ...flags));
  }

  /** A name for an output. */
  freeName(stem: string, extension: string): string {
    let name = stem + extension;
    for (let n = 2; this.#taken.has(name.toLowerCase()); n++) name = `${stem}-${n}${extension}`;
    this.#taken.add(name.toLowerCase());
    return asPath(name);
  }

  finish(): Command {
    return { text: this.#lines.join("\n"), toExport: [...this.#toExport] };
  }
}

/** The command that writes a result to a GeoPackage of this name. */
export function resultCommand(settings: Settings, stem: string): Command {
  const script = new Script(inputsOf(settings));
  script.make(settings, script.freeName(stem, ".gpkg"));
  return script.finish();
}

/** A layer's name as that of a file. */
export function stemOf(name: string): string {
  return name.replace(/[\\/:*?"<>|\p{Cc}]/gu, "_");
}

function filesOf({ name, recipe }: Selection): string[] {
  const origin = originOf(recipe);
  const files = origin.kind === "file" ? [origin.fileName] : inputsOf(origin).flatMap(filesOf);
  return "of" in recipe ? [...files, `${stemOf(name)}.gpkg`] : files;
}

function isReadAlike(recipe: FileRecipe, own: ReadingOptions, given: ReadingOptions): boolean {
  const names = Object.keys({ ...own, ...given }) as (keyof ReadingOptions)[];
  const heeded = names.filter((name) => isTable(recipe) || GENERAL.includes(name));
  return recipe.set.options.format === undefined && heeded.every((name) => String(own[name]) === String(given[name]));
}

/** A name that begins with a dash would be taken for a flag. */
export function asPath(name: string): string {
  return name.startsWith("-") ? `./${name}` : name;
}

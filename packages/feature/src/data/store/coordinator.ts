import { createPacer, type TaskOptions } from "../../task.js";
import type { SimpleFeatureType } from "../../type/simple-feature-type.js";
import { DataError } from "../data-error.js";
import type { DataStoreBackend, LayerEdit } from "./backend.js";
import type { LayerDiff } from "./layer-diff.js";
import { Layers } from "./layers.js";
import type { Workspace } from "./workspace.js";

/** Takes all the changes to one store in turn, and keeps the transactions that are open in step with each commit. */
export class Coordinator {
  readonly layers: Layers;
  readonly #open = new Set<Workspace>();
  #queue: Promise<unknown> = Promise.resolve();
  #queued = 0;
  #isClosing = false;

  constructor(backend: DataStoreBackend) {
    this.layers = new Layers(backend);
  }

  /** Runs a task once those before it have ended. */
  enqueue<T>(task: () => Promise<T>): Promise<T> {
    this.#queued++;
    const result = this.#queue.then(task).finally(() => {
      if (--this.#queued === 0 && this.#isClosing) this.close();
    });
    this.#queue = result.catch(() => undefined);
    return result;
  }

  diffOf(workspace: Workspace, typeName: string): LayerDiff {
    this.layers.checkWritable();
    const diff = workspace.diffs.get(typeName) ?? this.layers.createDiff(typeName);
    workspace.diffs.set(typeName, diff);
    this.#open.add(workspace);
    diff.check();
    return diff;
  }

  /** For a task in the queue. If it fails, the workspace is as it was. */
  async commit(workspace: Workspace, options: TaskOptions): Promise<void> {
    const edits = [...workspace.diffs].flatMap(([typeName, diff]) => diff.toEdit(typeName) ?? []);
    const newIds = new Map<string, Map<string, string>>();
    for (const { typeName } of edits) {
      // A feature may have been locked since it was changed.
      this.layers.locksOf(typeName).check(this.diffOf(workspace, typeName).touched, workspace.owners);
      if (!this.layers.get(typeName).renumbers) continue;
      newIds.set(typeName, await this.#foreseeIds(workspace, typeName, options));
    }
    if (edits.length === 0) return this.discard(workspace);
    await this.layers.commit(edits, options, () => {
      for (const edit of edits) this.#follow(workspace, edit, newIds.get(edit.typeName));
      this.discard(workspace);
      this.#refreshDiffs();
    });
  }

  discard(workspace: Workspace): void {
    workspace.isEnded = true;
    this.#open.delete(workspace);
    for (const diff of workspace.diffs.values()) diff.close();
    for (const table of this.layers.locks.values()) table.release(workspace);
  }

  /** For a task in the queue. */
  async create(schema: SimpleFeatureType, options: TaskOptions): Promise<SimpleFeatureType> {
    const { typeName } = schema;
    const before = [...this.layers.names];
    if (before.includes(typeName)) throw new DataError("LAYER_EXISTS", `There is already a layer "${typeName}"`);
    await this.layers.commit([{ kind: "create", typeName, schema }], options, () => this.#refreshDiffs());
    // A format without layer names of its own uses the file's.
    const created = this.layers.names.find((name) => !before.includes(name)) ?? typeName;
    this.layers.declared.set(created, schema);
    return this.layers.get(created).schema;
  }

  /** For a task in the queue. */
  async drop(typeName: string, options: TaskOptions): Promise<void> {
    const locks = this.layers.locksOf(this.layers.resolve(typeName));
    locks.check(locks.ids, new Set());
    await this.layers.commit([{ kind: "drop", typeName }], options, () => {
      this.layers.declared.delete(typeName);
      for (const { diffs } of this.#open) diffs.get(typeName)?.fail("The layer has been removed");
      this.#refreshDiffs();
    });
  }

  /** Waits for the tasks in the queue, so that no file is closed under a commit. */
  close(): void {
    this.#isClosing = true;
    if (this.#queued > 0) return;
    for (const workspace of this.#open) this.discard(workspace);
    this.layers.close();
  }

  #otherDiffs(workspace: Workspace, typeName: string): LayerDiff[] {
    return [...this.#open].flatMap((other) => (other === workspace ? [] : (other.diffs.get(typeName) ?? [])));
  }

  /** The ids that features will have after a commit renumbers them, for those that are locked or being changed. */
  async #foreseeIds(workspace: Workspace, typeName: string, { signal }: TaskOptions): Promise<Map<string, string>> {
    const touched = this.#otherDiffs(workspace, typeName).flatMap((diff) => diff.touched);
    const watched = new Set([...touched, ...this.layers.locksOf(typeName).ids]);
    const newIds = new Map<string, string>();
    if (watched.size === 0) return newIds;
    const pacer = createPacer({ signal });
    let position = 0;
    for (const { id, featureType } of this.diffOf(workspace, typeName).readStored({ properties: [] })) {
      position++;
      if (watched.has(id)) newIds.set(id, `${featureType.typeName}.${position}`);
      if (pacer.isDue()) await pacer.pause(position);
    }
    return newIds;
  }

  #follow(workspace: Workspace, { typeName, removed, modified }: LayerEdit, newIds?: Map<string, string>): void {
    const locks = this.layers.locksOf(typeName);
    locks.unlock(removed);
    if (newIds) locks.renumber(newIds);
    const rename = (id: string): string | undefined =>
      removed.has(id) || modified.has(id) ? undefined : newIds ? newIds.get(id) : id;
    const committed = workspace.diffs.get(typeName) as LayerDiff;
    for (const diff of this.#otherDiffs(workspace, typeName)) diff.rebase(this.layers.get(typeName), committed, rename);
  }

  /** A commit may have reopened layers that it did not change. */
  #refreshDiffs(): void {
    const { names } = this.layers;
    for (const { diffs } of this.#open) {
      for (const [typeName, diff] of diffs) if (names.includes(typeName)) diff.moveTo(this.layers.get(typeName));
    }
  }
}

import { ContentDataStore, MemoryDataStore, SimpleFeature } from "@geo/feature";
import { describeStoreContract } from "../src/index.js";

describeStoreContract("MemoryDataStore", {
  create: (features) => new MemoryDataStore([features]),
  createEmpty: () => new MemoryDataStore(),
  keepsIds: true,
  hasManyLayers: true,
});

/** The least that a backend can be: it only scans, rewrites its layer whole, and numbers features by position. */
function plainBackend(features) {
  const { schema } = features;
  const rowsOf = (list) => Array.from(list, (feature) => feature.getAttributes());
  let rows = rowsOf(features);
  return {
    getTypeNames: () => [schema.typeName],
    getContent: () => ({ schema, scan: () => rows.map((row, i) => new SimpleFeature(schema, [...row], i + 1)) }),
    async commit([edit]) {
      rows = rowsOf(edit.features);
    },
    createScratch() {
      let file = Buffer.alloc(0);
      return {
        append: (bytes) => {
          file = Buffer.concat([file, bytes]);
        },
        read: (position, length) => file.subarray(position, position + length),
        close() {},
      };
    },
  };
}

describeStoreContract("A store over the plainest backend", {
  create: (features) => new ContentDataStore(plainBackend(features)),
});

describeStoreContract("A store over a backend that cannot commit", {
  create: (features) => new ContentDataStore({ ...plainBackend(features), commit: undefined }),
  isReadOnly: true,
});

import { type Layer, layerByKey, setState } from "../model/state.js";
import { runTask } from "./tasks.js";
import { call } from "./worker-client.js";

/** Highlights a feature and shows its attributes. */
export function pickFeature(layer: Layer, position: number): void {
  runTask("Reading the feature", async () => {
    const feature = await call("describeFeature", layer.request, position);
    if (layerByKey(layer.key) === layer) setState({ picked: { layer, position, ...feature } });
  });
}

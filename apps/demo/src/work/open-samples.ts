import { showHome } from "../map/view.js";
import { nextKey } from "../model/recipe.js";
import { type Layer, setState, type Tint } from "../model/state.js";
import { addLayers } from "./layers.js";
import { readLayers } from "./read-layers.js";
import { runTask } from "./tasks.js";

const SAMPLES: Readonly<Record<string, Tint>> = {
  "countries.zip": { fill: "#fbf9f3", stroke: "#a9a79c" },
  "towns.zip": { fill: "#c2502e99", stroke: "#a53e1f" },
};

export function openSamples(): void {
  const downloads = Object.keys(SAMPLES).map(download);
  runTask("Loading the sample data", async () => {
    const layers: Layer[] = [];
    for (const file of await Promise.all(downloads)) {
      layers.push(
        ...(await readLayers({ key: nextKey(), name: file.name, files: [file], options: {} }, SAMPLES[file.name]))
          .layers,
      );
    }
    addLayers(layers);
    setState({ selectedKey: layers[0].key });
    showHome();
  });
}

async function download(name: string): Promise<File> {
  const response = await fetch(`samples/${name}`);
  if (!response.ok) throw new Error(`The sample ${name} could not be loaded: HTTP ${response.status}`);
  return new File([await response.blob()], name);
}

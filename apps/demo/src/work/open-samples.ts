import { nextKey } from "../model/recipe.js";
import { type Layer, type LayerStyle, setState } from "../model/state.js";
import { addLayers } from "./layers.js";
import { readLayers } from "./open-files.js";
import { runTask } from "./tasks.js";

const SAMPLES: Readonly<Record<string, LayerStyle>> = {
  "countries.zip": { fill: "#fbf9f3", stroke: "#a9a79c" },
  "towns.zip": { fill: "#c2502e99", stroke: "#a53e1f" },
};

export function openSamples(): void {
  const downloads = Object.keys(SAMPLES).map(download);
  runTask("Loading the sample data", async () => {
    const layers: Layer[] = [];
    for (const file of await Promise.all(downloads)) {
      layers.push(...(await readLayers({ key: nextKey(), files: [file], options: {} }, SAMPLES[file.name])));
    }
    addLayers(layers);
    setState({ selectedKey: layers[0].key });
  });
}

async function download(name: string): Promise<File> {
  const response = await fetch(`samples/${name}`);
  if (!response.ok) throw new Error(`The sample ${name} could not be loaded: HTTP ${response.status}`);
  return new File([await response.blob()], name);
}

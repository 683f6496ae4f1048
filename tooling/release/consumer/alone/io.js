import { readFeatures, writeFeaturesToBytes } from "@geo/io";

const towns = await readFeatures({ "towns.csv": new TextEncoder().encode("lon,lat,name\n8.5,47.4,Zürich\n") });

/** Each of these loads a library, or WebAssembly, on first use. */
async function roundTrip(name) {
  const { files } = await writeFeaturesToBytes(towns, name);
  for await (const town of await readFeatures(files)) return town.getAttribute("name");
}

export default {
  names: await Promise.all(["a.gpkg", "a.parquet", "a.arrow", "a.fgb", "a.shp.zip"].map(roundTrip)),
  svg: new TextDecoder().decode((await writeFeaturesToBytes(towns, "a.svg")).bytes).includes("<svg"),
  png: await writeFeaturesToBytes(towns, "a.png", { width: 200 }).then(
    ({ bytes }) => String.fromCharCode(...bytes.subarray(1, 4)),
    ({ name, message }) => `${name} ${message}`,
  ),
};

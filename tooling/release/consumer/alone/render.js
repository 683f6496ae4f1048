import { fromGeoJSONFeatures } from "@geo/feature";
import { createScene, toSVG } from "@geo/render";

const features = fromGeoJSONFeatures([
  { type: "Feature", properties: { name: "Bergen" }, geometry: { type: "Point", coordinates: [5.32, 60.39] } },
]);

export default (await toSVG(await createScene([{ features, label: "name" }]))).includes(">Bergen<");

import { fromGeoJSONFeatures } from "@geo/feature";

const town = (pop) => ({ type: "Feature", properties: { pop }, geometry: { type: "Point", coordinates: [9, 0] } });
const large = fromGeoJSONFeatures([town(300), town(100)]).getFeatures({
  filter: "pop > 200",
  reprojectTo: "EPSG:32632",
});

export default Array.from(large, (feature) => feature.getDefaultGeometry().flatCoordinates.map(Math.round));

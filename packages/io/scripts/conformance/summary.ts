import {
  type AttributeDescriptor,
  type Geometry,
  isGeometryBinding,
  type SimpleFeature,
  type SimpleFeatureSource,
} from "@geo/feature";
import { identify } from "@geo/referencing";

/** What the reference data records about a layer; its README explains each key. */
export type Summary = Record<string, unknown>;

const GDAL_TYPES: Readonly<Record<string, string>> = {
  Long: "Integer64",
  Float: "Real",
  Double: "Real",
  LocalDate: "Date",
  LocalTime: "Time",
  Date: "DateTime",
  LocalDateTime: "DateTime",
  UUID: "String",
  URI: "String",
};

/** Sums a layer up in GDAL's terms. In a shapefile, GDAL calls a line or polygon of one part by the single type. */
export function summarize(source: SimpleFeatureSource, isShapefile: boolean): Summary {
  const { attributeDescriptors, geometryDescriptor, crs } = source.getSchema();
  const fields = attributeDescriptors.filter(
    ({ binding }: AttributeDescriptor): boolean => !isGeometryBinding(binding),
  );
  const propertiesOf = (feature: SimpleFeature | undefined): Summary | undefined =>
    feature &&
    Object.fromEntries(
      fields.map(({ localName }: AttributeDescriptor): [string, unknown] => [
        localName,
        feature.getAttribute(localName),
      ]),
    );
  const features = source.getFeatures().toArray();
  const geometries = features
    .map((feature: SimpleFeature): Geometry | null => feature.getDefaultGeometry())
    .filter((geometry: Geometry | null): geometry is Geometry => geometry !== null && !geometry.isEmpty());
  const sum = (measure: (geometry: Geometry) => number): number =>
    geometries.reduce((total: number, geometry: Geometry): number => total + measure(geometry), 0);
  const bounds = source.getBounds({ properties: geometryDescriptor && [geometryDescriptor.localName] });
  const epsg = crs && /^EPSG:(\d+)$/.exec(identify(crs) ?? "")?.[1];
  return {
    count:
      features.length === source.getCount() ? features.length : `${features.length}, but counts ${source.getCount()}`,
    fields: fields.map(
      ({ localName, binding, userData }: AttributeDescriptor): Summary => ({
        name: localName,
        // GDAL has no unsigned 64-bit type, and calls such a column Real.
        type: userData.nativeType === "ULong" ? "Real" : (GDAL_TYPES[binding] ?? binding),
      }),
    ),
    geometryFields: attributeDescriptors.flatMap(({ localName, binding }: AttributeDescriptor): string[] =>
      isGeometryBinding(binding) ? [localName] : [],
    ),
    geometryTypes: [...new Set(geometries.map((geometry: Geometry): string => typeOf(geometry, isShapefile)))].sort(),
    nullGeometries: features.length - geometries.length,
    vertices: sum((geometry: Geometry): number => geometry.getNumPoints()),
    bounds: bounds.isEmpty() ? null : bounds.toBBox(),
    area: sum((geometry: Geometry): number => geometry.getArea()),
    length: sum((geometry: Geometry): number => geometry.getLength()),
    firstPosition: geometries.length > 0 ? firstPositionOf(geometries[0]) : null,
    epsg: epsg && Number(epsg),
    first: propertiesOf(features[0]) ?? null,
    last: propertiesOf(features.at(-1)) ?? null,
    nonAscii: findNonAscii(features),
    firstId: features[0]?.id,
    lastId: features.at(-1)?.id,
  };
}

function typeOf(geometry: Geometry, isShapefile: boolean): string {
  const isSingle =
    isShapefile &&
    ((geometry.type === "MultiLineString" && geometry.ends.length === 1) ||
      (geometry.type === "MultiPolygon" && geometry.polygonEnds.length === 1));
  return `${isSingle ? geometry.type.slice(5) : geometry.type} ${geometry.layout.slice(2)}`.trim();
}

function firstPositionOf({ layout, flatCoordinates }: Geometry): Summary {
  return Object.fromEntries(
    [...layout.toLowerCase()].map((name: string, i: number): [string, number] => [name, flatCoordinates[i]]),
  );
}

function findNonAscii(features: readonly SimpleFeature[]): Summary | undefined {
  for (const [index, feature] of features.entries()) {
    for (const [field, value] of Object.entries(feature.toObject())) {
      if (typeof value === "string" && /\P{ASCII}/u.test(value)) return { index, field, value };
    }
  }
  return undefined;
}

import { isGeometryBinding, type SimpleFeature, type SimpleFeatureType } from "@geo/feature";
import type { FeatureBatch } from "@geo/feature/batch";
import { toJsonText } from "@geo/feature/internal";
import { doubleText } from "../../core/decimal/double-text.js";
import type { Losses } from "../../core/write/losses.js";

/** Gives the `properties` object of each row of a batch as JSON. */
export function propertiesEncoder(
  schema: SimpleFeatureType,
  losses: Losses,
  warn: (problem: string) => void,
): (batch: FeatureBatch) => (row: number, feature: SimpleFeature) => string {
  const columns = schema.attributeDescriptors
    .map(({ localName, binding }, index) => ({ localName, binding, index }))
    .filter(({ index }) => index !== schema.geometryIndex)
    .map(({ localName, binding, index }, place) => {
      if (binding === "Binary") warn(`attribute ${localName} is written as Base64 text`);
      if (isGeometryBinding(binding)) {
        warn(`a feature has one geometry, so attribute ${localName} is written as a property, without its CRS`);
      }
      return {
        index,
        key: `${place > 0 ? "," : ""}${JSON.stringify(localName)}:`,
        isReal: binding === "Double" || binding === "Float",
        nonFinite: `JSON has no NaN or infinity, so in attribute ${localName} they are written as null`,
      };
    });
  return (batch) => {
    const values = columns.map(({ index }) => batch.values(index));
    return (row, feature) => {
      let text = "{";
      for (let i = 0; i < columns.length; i++) {
        const { key, isReal, nonFinite } = columns[i];
        const value = values[i](row);
        text += key;
        if (typeof value === "number" && Number.isFinite(value)) text += isReal ? doubleText(value) : value;
        else text += toJsonText(value, () => losses.add(nonFinite, feature));
      }
      return `${text}}`;
    };
  };
}

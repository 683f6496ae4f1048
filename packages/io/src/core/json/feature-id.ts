import type { SimpleFeatureType } from "@geo/feature";
import { ID_KIND } from "@geo/feature/internal";

/**
 * Gives a feature's id as JSON, or undefined for one that only counts records (`roads.12`). Those say nothing, and
 * GDAL would show them as one more field, called `id`.
 */
export function idEncoder(schema: SimpleFeatureType, all: boolean): (id: string) => string | undefined {
  const kind = schema.userData[ID_KIND];
  const prefix = `${schema.typeName}.`;
  return (id: string): string | undefined => {
    if (kind === "number" && /^-?(0|[1-9]\d*)(\.\d+)?$/.test(id)) return id;
    const isCount = kind !== "text" && id.startsWith(prefix) && /^\d+$/.test(id.slice(prefix.length));
    return isCount && !all ? undefined : JSON.stringify(id);
  };
}

import { ComplexType, type ComplexTypeDefinition, FeatureType, type FeatureTypeDefinition } from "./complex-type.js";
import {
  AssociationType,
  type AssociationTypeDefinition,
  AttributeType,
  type AttributeTypeDefinition,
  GeometryType,
  type GeometryTypeDefinition,
} from "./property-type.js";

/** How a `TypeBuilder` makes each kind of type from its definition. */
export interface FeatureTypeFactory {
  createAttributeType(definition: AttributeTypeDefinition): AttributeType;
  createGeometryType(definition: GeometryTypeDefinition): GeometryType;
  createAssociationType(definition: AssociationTypeDefinition): AssociationType;
  createComplexType(definition: ComplexTypeDefinition): ComplexType;
  createFeatureType(definition: FeatureTypeDefinition): FeatureType;
}

export const DEFAULT_FACTORY: FeatureTypeFactory = {
  createAttributeType: (definition) => new AttributeType(definition),
  createGeometryType: (definition) => new GeometryType(definition),
  createAssociationType: (definition) => new AssociationType(definition),
  createComplexType: (definition) => new ComplexType(definition),
  createFeatureType: (definition) => new FeatureType(definition),
};

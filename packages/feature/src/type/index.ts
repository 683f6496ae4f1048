export { type CloseableIterator, ResourceIterator } from "../collection/closeable-iterator.js";
export { DefaultFeatureCollection } from "../collection/default-feature-collection.js";
export type {
  CollectionEvent,
  CollectionListener,
  FeatureCollection,
  FeatureVisitor,
  GeoJSONFeatureCollection,
  MutableFeatureCollection,
  SimpleFeatureCollection,
} from "../collection/feature-collection.js";
export { type LazyCollectionOptions, LazyFeatureCollection } from "../collection/lazy-feature-collection.js";
export { ListFeatureCollection } from "../collection/list-feature-collection.js";
export type { ListIterator } from "../collection/list-iterator.js";
export type { CollectionOptions } from "../collection/memory-feature-collection.js";
export { AbstractResourceCollection, type RemovingIterator } from "../collection/resource-collection.js";
export { AbstractResourceList } from "../collection/resource-list.js";
export { SpatialIndexFeatureCollection } from "../collection/spatial-index-feature-collection.js";
export { ComplexAttribute, ComplexFeature } from "../feature/complex-feature.js";
export { ComplexFeatureBuilder } from "../feature/complex-feature-builder.js";
export { copyValue } from "../feature/copy.js";
export type { Feature, GeoJSONFeature } from "../feature/feature.js";
export type { ComplexValue, Property } from "../feature/property.js";
export { evaluatePath } from "../feature/property-path.js";
export { SimpleFeature } from "../feature/simple-feature.js";
export { SimpleFeatureBuilder } from "../feature/simple-feature-builder.js";
export { validateFeature } from "../feature/validate.js";
export { ValidationError, type Violation } from "../feature/violation.js";
export { convertValue } from "../value/convert-value.js";
export { valuesEqual } from "../value/equality.js";
export {
  type AttributeValues,
  type Binding,
  type BindingValues,
  type GeometryBinding,
  isBinding,
  isGeometryBinding,
  type JSONValue,
} from "./binding.js";
export { ComplexType, type ComplexTypeDefinition, FeatureType, type FeatureTypeDefinition } from "./complex-type.js";
export {
  type AssociationDescriptor,
  type AttributeDescriptor,
  type ComplexDescriptor,
  createDescriptor,
  type DescriptorOptions,
  type GeometryDescriptor,
  isGeometryDescriptor,
  type PropertyDescriptor,
} from "./descriptor.js";
export { FeatureError, type FeatureErrorCode } from "./feature-error.js";
export { Name, type NameLike } from "./name.js";
export {
  AssociationType,
  type AssociationTypeDefinition,
  AttributeType,
  type AttributeTypeDefinition,
  GeometryType,
  type GeometryTypeDefinition,
  PropertyType,
  type PropertyTypeDefinition,
  type Restriction,
  type UserData,
} from "./property-type.js";
export { SimpleFeatureType } from "./simple-feature-type.js";
export { type AttributeOptions, SimpleFeatureTypeBuilder } from "./simple-feature-type-builder.js";
export { TypeBuilder } from "./type-builder.js";
export type { TypeBuilderState } from "./type-builder-state.js";
export type { FeatureTypeFactory } from "./type-factory.js";

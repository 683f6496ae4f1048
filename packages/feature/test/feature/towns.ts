import { expect } from "vitest";
import { Point, SimpleFeature, SimpleFeatureTypeBuilder } from "../../src/index.js";

export const TOWN = new SimpleFeatureTypeBuilder()
  .setName("town")
  .add("geom", "Point")
  .add("name", "String")
  .add("pop", "Integer")
  .buildFeatureType();

export const town = (n: number, name = `t${n}`, pop = n, x = n, y = n) =>
  new SimpleFeature(TOWN, [new Point([x, y]), name, pop], n);

/** The number at the end of each feature's id. */
export const numbers = (features) => Array.from(features, ({ id }) => Number(id.split(".")[1]));

/** For `toThrow`: an error with this code, whose message holds the text. */
export const fault = (code: string, text = "") =>
  expect.objectContaining({ code, message: expect.stringContaining(text) });

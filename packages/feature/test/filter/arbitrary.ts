import fc from "fast-check";
import { createLineString, createPoint, createRectangle, ff, SimpleFeature } from "../../src/index.js";
import { typeOf } from "./places.js";

export const TYPE = typeOf({ geom: "Geometry", a: "Integer", b: "Double", s: "String", t: "Date" });

// Few values, so that filters often match and often repeat themselves.
const small = fc.integer({ min: -1, max: 3 });
const word = fc.constantFrom("", "a", "ab", "A", "1");
const day = small.map((n) => new Date(Date.UTC(2020, 0, 10 + n)));
const position = fc.tuple(small, small);
const box = position.map(([x, y]) => [x, y, x + 1, y + 2]);
const shape = fc.oneof(
  position.map((xy) => createPoint(xy)),
  position.map(([x, y]) =>
    createLineString([
      [x, y],
      [y + 0.5, x],
    ]),
  ),
  box.map((bbox) => createRectangle(bbox)),
);

export const feature = fc
  .tuple(...[shape, small, small.map((n) => n / 2), word, day].map((value) => fc.option(value, { freq: 3 })), small)
  .map((values) => new SimpleFeature(TYPE, values.slice(0, 5), values[5]));

/** Filters that fit TYPE. */
export const fittingFilter = filterOf({
  number: fc.oneof(small, fc.constantFrom(0.5, null)),
  text: word,
  numberName: fc.constantFrom("a", "b"),
  textName: fc.constant("s"),
});

const anyName = fc.oneof(fc.string({ unit: "binary" }), fc.constantFrom("and", "Point", "P1D", "a/b[2]", 'x"y', "id"));

/** Filters with awkward names and values, which need not fit any type. */
export const anyFilter = filterOf({
  number: fc.oneof(fc.double({ noNaN: true }), fc.bigInt(-(2n ** 63n), 2n ** 63n), fc.boolean(), fc.constant(null)),
  text: fc.oneof(fc.string(), fc.string({ unit: "binary" })),
  numberName: anyName,
  textName: anyName,
});

function filterOf({ number, text, numberName, textName }) {
  const apply = (makers, ...args) =>
    fc.tuple(fc.constantFrom(...makers), ...args).map(([make, ...rest]) => make(...rest));
  const comparisons = [ff.equals, ff.notEqual, ff.less, ff.lessOrEqual, ff.greater, ff.greaterOrEqual];
  const relations = [ff.intersects, ff.disjoint, ff.contains, ff.within, ff.touches, ff.crosses, ff.equalsTopo];
  const geom = fc.constantFrom("geom", "");
  const list = (item) => fc.array(item, { minLength: 1, maxLength: 3 });
  return fc.letrec((tie) => ({
    sum: fc.oneof(
      { maxDepth: 3, depthSize: "small" },
      number.map((value) => ff.literal(value)),
      numberName.map((name) => ff.property(name)),
      apply([ff.add, ff.subtract, ff.multiply, ff.divide], tie("sum"), tie("sum")),
      apply([ff.call], fc.constantFrom("max", "coalesce", "modulo"), tie("sum"), tie("sum")),
    ),
    leaf: fc.oneof(
      fc.constantFrom(ff.INCLUDE, ff.EXCLUDE),
      apply(comparisons, tie("sum"), tie("sum")),
      apply([ff.equals], numberName, number),
      apply(comparisons, textName, text),
      apply([ff.between], tie("sum"), number, tie("sum")),
      apply([ff.isIn], tie("sum"), list(number)),
      apply(
        [ff.like],
        textName,
        text.map((start) => `${start}%`),
        fc.record({ matchCase: fc.boolean() }),
      ),
      apply([ff.isNull], tie("sum")),
      apply([ff.exists], textName),
      apply([ff.id], list(small.map((n) => `places.${n}`))),
      apply([ff.before, ff.after, ff.tequals], fc.constant("t"), day),
      apply([ff.during], fc.constant("t"), fc.constant(new Date(0)), day),
      apply([ff.bbox], geom, box),
      apply(relations, geom, shape),
      apply([ff.relate], geom, shape, fc.constantFrom("T********", "FF*FF****")),
      apply([ff.dwithin, ff.beyond], geom, shape, fc.constantFrom(0, 1.5)),
    ),
    filter: fc.oneof(
      { maxDepth: 3 },
      tie("leaf"),
      apply([ff.not], tie("filter")),
      apply([ff.and, ff.or], list(tie("filter"))),
      apply(
        [(one, other) => ff.or(one, other, ff.not(one)), (one, other) => ff.and(one, other, one)],
        tie("filter"),
        tie("filter"),
      ),
    ),
  })).filter;
}

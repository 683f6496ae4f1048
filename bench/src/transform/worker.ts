import { readFileSync, writeFileSync } from "node:fs";
import { scatter } from "../data/random.js";
import { OTHERS, type System } from "./systems.js";

// Times one JavaScript library. proj.py does the same for PROJ.

export interface Job extends System {
  readonly direction: "forward" | "inverse";
  /** Files of interleaved doubles. */
  readonly input: string;
  readonly output: string;
}

type Bulk = (source: Float64Array, destination: Float64Array) => void;
type Library = (system: Pick<System, "code" | "definition" | "operation">) => Record<Job["direction"], Bulk>;

const LIBRARIES: Record<string, () => Promise<Library>> = {
  async geo() {
    const { findMathTransform } = await import("@geo/referencing");
    return ({ code, operation }) => {
      const transform = findMathTransform("EPSG:4326", code, { operation });
      return {
        forward: (source, destination) => transform.transformPoints(source, destination),
        inverse: (source, destination) => transform.inverse().transformPoints(source, destination),
      };
    };
  },
  async proj4js() {
    const { default: proj4 } = await import("proj4");
    return ({ definition }) => {
      const converter = proj4("EPSG:4326", definition);
      const bulk = (convert: (point: number[]) => number[]): Bulk => {
        return (source, destination) => {
          for (let i = 0; i < source.length; i += 2) {
            const point = convert([source[i], source[i + 1]]);
            destination[i] = point[0];
            destination[i + 1] = point[1];
          }
        };
      };
      return { forward: bulk(converter.forward), inverse: bulk(converter.inverse) };
    };
  },
};

const library: Library = await LIBRARIES[process.argv[2]]();
const jobs: Job[] = JSON.parse(process.argv[3]);

for (const definition of OTHERS) {
  const { forward, inverse } = library({ code: definition, definition });
  const points = scatter(10_000, [6, 45, 12, 55]);
  forward(points, points);
  inverse(points, points);
}

const times: number[] = jobs.map((job) => {
  const transform = library(job)[job.direction];
  const source = new Float64Array(readFileSync(job.input).buffer);
  const destination = source.slice();
  transform(source.subarray(0, source.length / 10), destination);
  const start = performance.now();
  transform(source, destination);
  const seconds = (performance.now() - start) / 1000;
  writeFileSync(job.output, destination);
  return seconds;
});
console.log(JSON.stringify({ times }));

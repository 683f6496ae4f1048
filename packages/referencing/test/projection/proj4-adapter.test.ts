import proj4 from "proj4";
import { expect, onTestFinished, test, vi } from "vitest";

test("in a browser a borrowed method asks for proj4, and works once it is supplied", async () => {
  vi.doMock("#proj4", () => import("../../src/projection/load-proj4.js"));
  onTestFinished(() => vi.doUnmock("#proj4"));
  // The query makes a copy of the module, apart from the one that other tests share.
  const { fromProj4, useProj4 } = await import("../../src/projection/proj4-adapter.ts?browser");
  const createMiller = () => fromProj4("mill")({}, { a: 1, e2: 0 });
  expect(createMiller).toThrow("useProj4(proj4)");
  useProj4(proj4);
  const point = Float64Array.of(0, (50 * Math.PI) / 180);
  createMiller().forward(point, 2, 2);
  expect(point[1]).toBeCloseTo(0.9536371, 7); // Snyder's worked example.
});

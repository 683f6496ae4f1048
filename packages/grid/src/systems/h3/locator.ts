import type { Position } from "../../lattice/tiling.js";
import { add, cross, dot, normalize, RADIANS, toVector, type Vector } from "../../sphere.js";

/** The hexagons of odd resolutions are turned by this much from those of even ones. */
const TURN: number = Math.asin(Math.sqrt(3 / 28));
/** A point this close to a side, in cells, is left to h3-js. */
const MARGIN = 1e-4;
/** The cosines from a face's centre beyond which h3-js's arc cosine is rough, and within which two faces tie. */
const [CENTRAL, TIED] = [1 - 1e-6, 1e-9];
const CACHE_BITS = 18;

/**
 * Gives what `lookUp` does, but asks it only once for each cell that is in use, since h3-js takes microseconds.
 *
 * H3's cells are plain hexagons on the gnomonic map of each face of an icosahedron, whose corners are the centres of
 * the twelve pentagons. So a point's face and hexagon are cheap to find, and all points that share them share a cell.
 */
export function rememberingLocator(
  pentagons: readonly Position[],
  resolution: number,
  lookUp: (lon: number, lat: number) => number,
): (lon: number, lat: number) => number {
  const faces = facesOf(pentagons.map(toVector), resolution);
  // For each place: a face and a column, a row, and their key plus 1.
  const cache = new Float64Array(3 << CACHE_BITS);
  return (lon, lat) => {
    if (!(Math.abs(lat) <= 90 && Math.abs(lon) <= 360)) return -1;
    const cos = Math.cos(lat * RADIANS);
    const x = cos * Math.cos(lon * RADIANS);
    const y = cos * Math.sin(lon * RADIANS);
    const z = Math.sin(lat * RADIANS);
    let face = 0;
    let best = -1;
    let second = -1;
    for (let at = 0; at < faces.length; at += 9) {
      const height = x * faces[at] + y * faces[at + 1] + z * faces[at + 2];
      if (height > best) {
        second = best;
        best = height;
        face = at;
      } else if (height > second) second = height;
    }
    // Along two axes that are 60° apart.
    const u = (x * faces[face + 3] + y * faces[face + 4] + z * faces[face + 5]) / best;
    const v = (x * faces[face + 6] + y * faces[face + 7] + z * faces[face + 8]) / best;
    let i = Math.round(u);
    let j = Math.round(v);
    const k = Math.round(u + v);
    const di = Math.abs(u - i);
    const dj = Math.abs(v - j);
    const dk = Math.abs(u + v - k);
    if (di > dj && di > dk) i = k - j;
    else if (dj > dk) j = k - i;
    const s = u - i;
    const t = v - j;
    const reach = Math.max(Math.abs(2 * s + t), Math.abs(s + 2 * t), Math.abs(s - t));
    if (reach > 1 - MARGIN || best > CENTRAL || best - second < TIED) return lookUp(lon, lat);

    const column = 256 * i + face;
    const at = 3 * (Math.imul(Math.imul(j, 0x85ebca6b) ^ (column | 0), 0x9e3779b1) >>> (32 - CACHE_BITS));
    if (cache[at + 2] === 0 || cache[at] !== column || cache[at + 1] !== j) {
      cache[at] = column;
      cache[at + 1] = j;
      cache[at + 2] = lookUp(lon, lat) + 1;
    }
    return cache[at + 2] - 1;
  };
}

/** For each face, its centre and the two vectors whose products with a point on its plane are u and v. */
function facesOf(corners: readonly Vector[], resolution: number): Float64Array {
  const touching = (i: number): number[] => [...corners.keys()].filter((k) => k > i && dot(corners[i], corners[k]) > 0);
  const numbers: number[] = [];
  for (const [a, corner] of corners.entries()) {
    for (const b of touching(a)) {
      for (const c of touching(b).filter((each) => dot(corner, corners[each]) > 0)) {
        const center = normalize(add(add(corner, corners[b]), corners[c]));
        const spoke = add(add([0, 0, 0], corner, 1 / dot(corner, center)), center, -1);
        // At resolution 0 a corner is two cells from the centre.
        const scale = (2 * Math.sqrt(7) ** resolution) / dot(spoke, spoke) / Math.sin(Math.PI / 3);
        const turn = resolution % 2 === 1 ? TURN : 0;
        const toward = (angle: number): Vector =>
          add(add([0, 0, 0], spoke, scale * Math.cos(angle)), cross(center, spoke), scale * Math.sin(angle));
        numbers.push(...center, ...toward(turn - Math.PI / 6), ...toward(turn + Math.PI / 2));
      }
    }
  }
  return Float64Array.from(numbers);
}

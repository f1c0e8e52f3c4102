import { vec3 } from 'gl-matrix';
import { describe, expect, it } from 'vitest';
import {
  alphaAt,
  CLOSED,
  checkMeshSource,
  createStage,
  lightReaches,
  posePositions,
  prepareMesh,
  SOLID,
} from '../src/internal.ts';
import { CUBE, floor, forSeeds, pick, randomPose, randomSoup, rigged, vector } from './soups.ts';

const IDENTITY = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];
const imageOf = (width, bytes) => ({ width, height: bytes.length / width, data: Uint8Array.from(bytes) });
const CLEAR = imageOf(1, [0]);
const SQUARE_UVS = [0, 0, 0, 1, 1, 1, 1, 0];

/** The texel that each whole coordinate reads, by folding it back a step at a time. */
function fold(i, size, wrap) {
  if (i >= 0 && i < size) return i;
  if (wrap === 'clamp') return i < 0 ? 0 : size - 1;
  if (wrap === 'mirror') return fold(i < 0 ? -1 - i : 2 * size - 1 - i, size, wrap);
  return fold(i - Math.sign(i) * size, size, wrap);
}

/** Bilinear filtering as a sum of tents. */
function filtered({ image: { width, height, data }, wrapS, wrapT }, u, v) {
  const near = (x) => [-1, 0, 1].map((d) => Math.floor(x) + d).map((i) => [i, Math.max(0, 1 - Math.abs(i + 0.5 - x))]);
  let sum = 0;
  for (const [i, across] of near(u * width)) {
    for (const [j, down] of near(v * height)) {
      sum += across * down * data[fold(j, height, wrapT) * width + fold(i, width, wrapS)];
    }
  }
  return sum / 255;
}

function randomMaterial(random) {
  const [width, height] = [pick(random, [1, 3, 4]), pick(random, [2, 5])];
  const wrap = () => pick(random, ['repeat', 'clamp', 'mirror', undefined]);
  const bytes = Array.from({ length: width * height }, () => random(0, 256));
  const transform = pick(random, [undefined, [...vector(random, 2), ...vector(random, 2), ...vector(random, 2)]]);
  const cutoff = pick(random, [undefined, random(0.3, 0.8)]);
  return { image: imageOf(width, bytes), wrapS: wrap(), wrapT: wrap(), cutoff, transform };
}

/** A damaged soup, perhaps twice over, with UVs by vertex or by corner, in runs of which some are solid. */
function randomCutOutSoup(random) {
  let { positions, indices } = randomSoup(random);
  if (random() < 0.5) indices = [...indices, ...indices.toReversed()];
  const corners = indices.length;
  if (random() < 0.5) [positions, indices] = [indices.flatMap((v) => positions.slice(3 * v, 3 * v + 3)), undefined];
  const cutOuts = [];
  for (let firstIndex = 0; firstIndex < corners; ) {
    const indexCount = Math.min(corners - firstIndex, 3 * Math.ceil(random(0, corners / 6)));
    if (random() < 0.8) cutOuts.push({ firstIndex, indexCount, ...randomMaterial(random) });
    firstIndex += indexCount;
  }
  const uvs = Array.from({ length: (2 * positions.length) / 3 }, () => random(-1.5, 2.5));
  return rigged({ positions, indices, uvs, cutOuts });
}

/** For each source triangle that the ray from `point` along `toLight` crosses, whether it blocks there. */
function crossings({ indices, uvs, cutOuts }, positions, point, toLight) {
  const vertices = indices ?? [...Array(positions.length / 3).keys()];
  const found = [];
  for (let at = 0; at < vertices.length; at += 3) {
    const corners = vertices.slice(at, at + 3);
    const p = corners.map((v) => vec3.sub([], positions.slice(3 * v, 3 * v + 3), point));
    const volumes = p.map((_, k) => vec3.dot(toLight, vec3.cross([], p[(k + 1) % 3], p[(k + 2) % 3])));
    const total = volumes[0] + volumes[1] + volumes[2];
    if (!volumes.every((volume) => volume / total > 0) || Math.abs(total) < 1e-12) continue;
    const cutOut = cutOuts.find(({ firstIndex, indexCount }) => at >= firstIndex && at < firstIndex + indexCount);
    const [u, v] = [0, 1].map((c) => corners.reduce((sum, i, k) => sum + (uvs[2 * i + c] * volumes[k]) / total, 0));
    const m = cutOut?.transform ?? [1, 0, 0, 0, 1, 0, 0, 0, 1];
    const alpha = cutOut ? filtered(cutOut, m[0] * u + m[3] * v + m[6], m[1] * u + m[4] * v + m[7]) : 1;
    found.push(alpha >= (cutOut?.cutoff ?? 0.5));
  }
  return found;
}

describe('alphaAt', () => {
  it('reads texels at their centres, and blends across the edge as the wrap mode says', () => {
    const along = (wrapS) => [0.25, 0.5, 1, 1.25].map((u) => alphaAt({ image: imageOf(2, [0, 255]), wrapS }, u, 0.5));
    expect(along('repeat')).toEqual([0, 0.5, 0.5, 0]);
    expect(along('mirror')).toEqual([0, 0.5, 1, 1]);
    expect(along('clamp')).toEqual([0, 0.5, 1, 1]);
  });

  it('agrees with a sum of tents', () => {
    forSeeds(300, (random) => {
      const { wrapS = 'repeat', wrapT = 'repeat', image } = randomMaterial(random);
      const [u, v] = vector(random, 4);
      expect(alphaAt({ image, wrapS, wrapT }, u, v)).toBeCloseTo(filtered({ image, wrapS, wrapT }, u, v), 9);
    });
  });
});

it('light passes through holes as brute force says: at rest, posed, rewritten and torn', () => {
  const seen = { throughHoles: 0, blockedBehindHoles: 0 };
  forSeeds(80, (random) => {
    const source = randomCutOutSoup(random);
    const stage = createStage();
    const mesh = stage.addMesh(source);
    const body = stage.addBody(mesh, { casts: true, receives: false, doubleSided: false });
    stage.place(body, IDENTITY);
    function compare(positions) {
      for (let i = 0; i < 12; i++) {
        const toLight = vec3.normalize([], vector(random, 1));
        const point = vec3.scaleAndAdd([], vector(random, 0.7), toLight, -6);
        const light = { type: 'directional', direction: toLight.map((x) => -x), layers: -1 };
        const blocks = crossings(source, positions, point, toLight);
        expect(lightReaches(stage, light, point)).toBe(!blocks.includes(true));
        if (blocks.includes(false)) seen[blocks.includes(true) ? 'blockedBehindHoles' : 'throughHoles']++;
      }
    }
    compare(source.positions);
    const pose = randomPose(random);
    const posed = [...source.positions];
    posePositions(source, pose, posed);
    stage.pose(body, pose);
    compare(posed);
    stage.pose(body, null);
    for (const move of [(x) => x + 0.3 * x * x, (x) => x + random(-0.1, 0.1)]) {
      const positions = source.positions.map(move);
      stage.rewriteMesh(mesh, { ...source, positions });
      compare(positions);
    }
    stage.dispose();
  });
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(200);
});

describe('a prepared mesh', () => {
  const count = ({ pieces }) => pieces.reduce((sum, { triangleCount }) => sum + triangleCount, 0);
  const { positions, indices } = floor(1);
  const doubled = { positions, indices: [...indices, ...indices.toReversed()], uvs: SQUARE_UVS };
  const run = (firstIndex, indexCount) => ({ firstIndex, indexCount, image: CLEAR });

  it('has no cut-outs when nothing can have a hole', () => {
    for (const cutOuts of [undefined, [], [run(0, 0)], [{ ...run(0, 6), cutoff: 0 }]]) {
      expect(prepareMesh({ ...doubled, cutOuts }).cutOuts).toBeNull();
    }
  });

  it('keeps one of two like cut-outs, both of two unlike, and a solid twin alone', () => {
    expect(count(prepareMesh({ ...doubled, cutOuts: [run(0, 12)] }))).toBe(2);
    expect(count(prepareMesh({ ...doubled, cutOuts: [run(0, 6), { ...run(6, 6), cutoff: 0.1 }] }))).toBe(4);
    for (const first of [0, 6]) {
      const prepared = prepareMesh({ ...doubled, cutOuts: [run(first, 6)] });
      expect([count(prepared), ...new Set(prepared.cutOuts.materialOfTriangle)]).toEqual([2, SOLID]);
    }
  });

  it('calls no shell with a cut-out closed, among many tiny ones too', () => {
    const cubes = [...Array(700).keys()];
    const { shells, cutOuts } = prepareMesh({
      positions: cubes.flatMap((i) => CUBE.positions.map((x) => x + 2 * i)),
      indices: cubes.flatMap((i) => CUBE.indices.map((v) => v + 8 * i)),
      uvs: new Float32Array(16 * cubes.length),
      cutOuts: cubes.filter((i) => i % 2).map((i) => run(36 * i + 9, 3)),
    });
    expect(shells.length).toBeLessThan(cubes.length);
    const closed = shells.filter(({ kind }) => kind & CLOSED).flatMap(({ pieces }) => pieces);
    expect(count({ pieces: closed })).toBe(12 * 350);
    for (const { firstTriangle: first, triangleCount } of closed) {
      expect(Math.max(...cutOuts.materialOfTriangle.subarray(first, first + triangleCount))).toBe(SOLID);
    }
  });

  it.each([
    [{ uvs: undefined }, {}, /no UV numbers. Give 8/],
    [{ uvs: SQUARE_UVS.with(3, Number.NaN) }, {}, /vertex 1, whose UV/],
    [{ cutOuts: run(0, 3) }, {}, /not a list/],
    [{ cutOuts: [run(0, 6), run(3, 3)] }, {}, /Cut-out 1 overlaps/],
    [{}, { firstIndex: 1 }, /multiples of 3/],
    [{}, { indexCount: 15 }, /12 corners/],
    [{}, { image: undefined }, /no usable image/],
    [{}, { image: { ...CLEAR, data: new Uint8Array(4) } }, /one byte of alpha/],
    [{}, { cutoff: Number.NaN }, /cutoff of NaN/],
    [{}, { wrapT: 10497 }, /repeat, clamp or mirror/],
    [{}, { transform: IDENTITY }, /3x3/],
  ])('is refused for %j %j', (mesh, cutOut, message) => {
    expect(() => checkMeshSource({ ...doubled, cutOuts: [{ ...run(0, 3), ...cutOut }], ...mesh })).toThrow(message);
  });

  it('ignores the UVs of solid triangles', () => {
    const mesh = { ...floor(1), uvs: SQUARE_UVS.with(7, Number.NaN), cutOuts: [run(0, 3)] };
    checkMeshSource(mesh);
    expect(count(prepareMesh(mesh))).toBe(2);
  });
});

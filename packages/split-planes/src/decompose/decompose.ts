// Automatic shadow caster decomposition, which Laine leaves as future work (sections 6 and 8.3).

import type { Decomposition, MeshSource, PartPlane } from '@splitplane/geometry';
import { buildTopology, checkMeshSource, triangleCountOf } from '@splitplane/geometry/internal';
import { partPerShell } from '../part-per-shell.ts';
import { type Anchor, createCostModel } from './cost.ts';
import { findParts } from './find-parts.ts';
import { sumMoments } from './moments.ts';
import { createPatches } from './patches.ts';
import { takeSamples } from './samples.ts';
import { createSurface, type Surface } from './surface.ts';
import { sampleViews } from './views.ts';

export interface DecomposeOptions {
  /** The most parts to make. */
  readonly maxParts?: number;
  /** The share of the whole mesh's cost that one more part must save to be kept. Raise it for fewer parts. */
  readonly minGain?: number;
  /** From the mesh's rest space to a world whose y is up, column-major 4x4. Its translation is ignored. */
  readonly transform?: ArrayLike<number>;
}

export const DECOMPOSE_DEFAULTS: Required<DecomposeOptions> = {
  maxParts: 128,
  minGain: 0.001,
  transform: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1],
};

function checkOptions({ maxParts, minGain, transform }: Required<DecomposeOptions>): void {
  if (!Number.isInteger(maxParts) || maxParts < 1) {
    throw new Error(`maxParts is ${maxParts}. Give a whole number, 1 or more.`);
  }
  if (!(Number.isFinite(minGain) && minGain >= 0 && minGain <= 1)) {
    throw new Error(`minGain is ${minGain}. Give a share from 0 to 1, such as ${DECOMPOSE_DEFAULTS.minGain}.`);
  }
  if (transform?.length !== 16 || !Array.from(transform).every(Number.isFinite)) {
    throw new Error('transform is not a 4x4 matrix. Give 16 finite numbers, column by column.');
  }
}

function planeOf({ first, second }: Anchor, { toRestSpace }: Surface): PartPlane {
  return second
    ? { method: 'point-point-light', points: [toRestSpace(first), toRestSpace(second)] }
    : { method: 'point-camera-light', points: [toRestSpace(first)] };
}

/**
 * Cuts a mesh into the parts, each with its split plane, that make its shadow cheapest over sampled lights and
 * cameras. The same mesh and options always give the same result. A decomposition the mesh already has is ignored.
 */
export function decompose(mesh: MeshSource, options: DecomposeOptions = {}): Decomposition {
  const {
    maxParts = DECOMPOSE_DEFAULTS.maxParts,
    minGain = DECOMPOSE_DEFAULTS.minGain,
    transform = DECOMPOSE_DEFAULTS.transform,
  } = options;
  checkOptions({ maxParts, minGain, transform });
  const source = { ...mesh, decomposition: undefined };
  checkMeshSource(source);
  const topology = buildTopology(source);
  if (topology.shellCount === 0) return partPerShell(source);

  const surface = createSurface(source, topology, transform);
  const patches = createPatches(surface);
  const views = sampleViews(surface.points);
  const samples = takeSamples(surface, patches, views);
  const search = { ...createCostModel(patches, views, samples), moments: sumMoments(patches, samples) };
  const parts = findParts(search, maxParts, minGain);

  const partOfPatch = new Uint32Array(patches.count);
  parts.forEach(({ members }, part) => {
    for (const patch of members) partOfPatch[patch] = part;
  });
  // Collapsed and repeated triangles cast nothing, and are left in part 0.
  const partOfTriangle = new Uint32Array(triangleCountOf(source));
  topology.sourceTriangle.forEach((triangle, t) => {
    partOfTriangle[triangle] = partOfPatch[patches.patchOfTriangle[t]];
  });
  return { planes: parts.map(({ anchor }) => planeOf(anchor, surface)), partOfTriangle, weld: topology.weld };
}

// The first stage of Chan and Durand, "An Efficient Hybrid Shadow Rendering Algorithm" (2004).

import type { ShadowMapPlan } from '@splitplane/volumes';
import { clearDepth, createDepthBuffer, type DepthBuffer, drawDepth, pixelCentre, rowStart } from './depth-buffer.ts';
import { type Framebuffer, tileRowStart } from './framebuffer.ts';
import { transformPoint, transformVertices } from './transform.ts';
import { createRasterState, type Rectangle, rasterize } from './triangle.ts';

const JUST_UNDER_ONE = 1 - 2 ** -23;
/** Marks a pixel in `openPixels` until one of the map's faces is found to contain it. */
const UNCLAIMED = 2;

const matrix = new Float64Array(16);
const points = new Float64Array(12);

/** A map to draw the plan's faces in, one after another: `last` if it is of the right size. */
export function mapFor(plan: ShadowMapPlan, last: DepthBuffer | undefined): DepthBuffer {
  return last?.width === plan.size ? last : createDepthBuffer(plan.size, plan.size);
}

/**
 * Closes the computation mask everywhere but on silhouette pixels. A pixel the shadow map decides gets its final
 * count: 0 when lit and 1 when not.
 */
export function applyShadowMap(frame: Framebuffer, plan: ShadowMapPlan, map: DepthBuffer, scissor: Rectangle): void {
  const { openPixels, openTiles, counts, depth } = frame;
  openPixels.fill(0);
  for (let y = scissor.bottom; y < scissor.top; y++) {
    for (let row = rowStart(depth, y), at = row + scissor.left; at < row + scissor.right; at++) {
      if (depth.tags[at] !== 0) openPixels[at] = UNCLAIMED;
    }
  }

  for (let face = 0; face < plan.faceCount; face++) {
    drawFace(plan, face, map);
    matrix.set(plan.deviceToFace[face]);
    for (let y = scissor.bottom; y < scissor.top; y++) decideRow(frame, map, y);
  }

  openTiles.fill(0);
  for (let y = scissor.bottom; y < scissor.top; y++) {
    const row = rowStart(depth, y);
    for (let x = scissor.left; x < scissor.right; x++) {
      if (openPixels[row + x] === UNCLAIMED) {
        // The faces hold every caster, so nothing blocks a surface outside them.
        openPixels[row + x] = 0;
        counts[row + x] = 0;
      } else if (openPixels[row + x] === 1) {
        openTiles[tileRowStart(frame, y) + ((x / frame.settings.tileSize) | 0)] = 1;
      }
    }
  }
}

function drawFace(plan: ShadowMapPlan, face: number, map: DepthBuffer): void {
  const raster = createRasterState(plan.size, plan.size);
  raster.offsetFactor = plan.offsetFactor;
  raster.offsetUnits = plan.offsetUnits;
  matrix.set(plan.toFace[face]);
  clearDepth(map);
  for (let vertex = 0; vertex + 3 <= plan.triangles.vertexCount; vertex += 3) {
    transformVertices(matrix, plan.triangles, vertex, 3, points);
    rasterize(points, 0, 4, 8, raster, drawDepth, map);
  }
}

function decideRow({ depth, openPixels, counts }: Framebuffer, map: DepthBuffer, y: number): void {
  const { width: size, depths: texels } = map;
  const row = rowStart(depth, y);
  const deviceY = pixelCentre(y, depth.height);
  for (let x = 0, at = row; x < depth.width; x++, at++) {
    if (openPixels[at] !== UNCLAIMED) continue;
    transformPoint(matrix, pixelCentre(x, depth.width), deviceY, depth.depths[at], 1, points, 0);
    const w = points[3];
    if (!(w > 0 && Math.abs(points[0]) <= w && Math.abs(points[1]) <= w)) continue;
    openPixels[at] = 1;

    // The map decides a pixel if the four texels around it agree. Otherwise the pixel stays open for the volumes.
    const u = Math.floor(((points[0] / w + 1) * size - 1) / 2);
    const v = Math.floor(((points[1] / w + 1) * size - 1) / 2);
    if (u < 0 || v < 0 || u + 1 >= size || v + 1 >= size) continue;
    const z = Math.min(points[2] / w, JUST_UNDER_ONE);
    const texel = rowStart(map, v + 1) + u;
    const lit = z < texels[texel];
    if (z < texels[texel + 1] === lit && z < texels[texel + size] === lit && z < texels[texel + size + 1] === lit) {
      openPixels[at] = 0;
      counts[at] = lit ? 0 : 1;
    }
  }
}

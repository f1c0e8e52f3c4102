import { bodyAt, createBodyList, findCasters } from '../build/casters.ts';
import { endByExtrusion } from '../build/far-end.ts';
import type { Job } from '../build/job.ts';
import { createStream, type Stream } from '../build/stream.ts';
import { writeVolume, writeZFailVolume } from '../build/volume.ts';
import { enterBody, findPieceSilhouette, walkPieces } from '../build/walk.ts';
import { writeCorrectedZPass } from './blockers.ts';
import { createOverlays, writeOverlay } from './overlay.ts';
import { createPartTable } from './part-table.ts';
import { addToShadowMap, aimShadowMap, createShadowMap } from './shadow-map.ts';
import { writeFromNearPlane } from './zp-plus.ts';

/** The algorithms of the papers, each drawing every volume whole. */
export interface Published {
  /** Streams that are not counted on screen, and that the pass names by themselves. */
  readonly streams: readonly Stream[];
  build(job: Job): void;
}

export function createPublished(): Published {
  const casters = createBodyList();
  const parts = createPartTable();
  const probe = createStream({ kind: 'near-correction', topology: 'triangles', rule: 'always' }, true);
  const map = createShadowMap();
  const overlays = createOverlays();
  let withParts = false;

  function writePiece(job: Job): void {
    const { routes } = job;
    const { algorithm } = job.options;
    let inBaseCount = false;
    findPieceSilhouette(job);
    if (algorithm === 'z-pass') writeVolume(job, routes.zPass);
    else if (algorithm === 'z-fail') writeZFailVolume(job);
    else if (algorithm === 'zp-plus') writeFromNearPlane(job, routes.zPass, routes.nearCorrection);
    else if (algorithm === 'split-plane') {
      // The four steps of Laine's section 3.3. The far end is never in sight, so the dark cap is for Z-fail pixels.
      writeFromNearPlane(
        job,
        job.seenThrough === 'none' ? routes.split : routes.splitSeeThrough,
        routes.splitNearCorrection,
      );
    } else inBaseCount = writeCorrectedZPass(job, algorithm === 'plus-plus-zp' ? probe : null);
    if (algorithm === 'hybrid') addToShadowMap(job, map);
    if (withParts) parts.addPiece(job, inBaseCount);
    writeOverlay(job, overlays);
  }

  return {
    streams: [probe, map.stream, overlays.silhouettes, overlays['split-planes']],
    build(job) {
      const { pass, options } = job;
      withParts = pass.depthBounds || options.algorithm === 'split-plane';
      findCasters(casters, job);
      for (let i = 0; i < casters.count; i++) {
        enterBody(job, bodyAt(job, casters, i));
        endByExtrusion(job);
        if (withParts) parts.startBody(job);
        walkPieces(job, writePiece);
      }
      if (probe.count > 0) pass.probe = probe.draw;
      if (options.overlay) pass.overlay = overlays[options.overlay].draw;
      if (map.stream.count === 0) return;
      aimShadowMap(job, map);
      pass.shadowMap = map.plan;
    },
  };
}

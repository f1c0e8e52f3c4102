import { type Body, boxMeets } from '@splitplane/geometry/internal';
import { createFarEnds } from '../clamp/far-ends.ts';
import { createCaster, placeCaster } from '../find-casters/caster.ts';
import { createCasterList, findCasters } from '../find-casters/caster-list.ts';
import { cutPiecesOf, wholeShellsOf } from '../find-silhouettes/pieces.ts';
import { createFindSilhouette } from '../find-silhouettes/silhouette.ts';
import { createVolume, placeVolume } from '../find-silhouettes/volume.ts';
import type { PassOptions } from '../settings.ts';
import { createPartTable } from '../write-draws/part-table.ts';
import { addStreams, clearStreams } from '../write-draws/stream.ts';
import type { Counting, PassContext, Pipeline } from './algorithm.ts';

/** The pipeline of the published algorithms: every volume is drawn whole, and counted as the paper says. */
export function createWholeVolumes({ stage, view, pass, arena }: PassContext, counting: Counting): Pipeline {
  const casters = createCasterList();
  const caster = createCaster();
  const volume = createVolume(caster);
  const findSilhouette = createFindSilhouette(arena);
  const farEnds = createFarEnds(view);
  const parts = createPartTable(arena.heap, view, pass);

  function writeCaster(body: Body, { cull, extrusion }: PassOptions): void {
    const withParts = counting.needsParts || pass.depthBounds;
    const isCut = counting.showsParts || (withParts && !view.ignoresParts);
    const pieces = isCut ? cutPiecesOf(body.shape.mesh, arena.heap) : wholeShellsOf(body.shape.mesh, arena.heap);
    placeCaster(caster, body, view);
    farEnds.behind(volume.toFarEnd, caster, extrusion);
    if (withParts) parts.startCaster(caster);
    for (let i = 0; i < pieces.length; i++) {
      placeVolume(volume, pieces[i], view);
      if (cull && !boxMeets(view.viewCasters, volume.box, 0)) continue;
      findSilhouette(volume.silhouette, body.shape, volume.piece, caster.light, volume.halves, volume.lampBox);
      counting.write(volume);
      if (withParts) parts.addVolume(volume, counting.streams);
      pass.stats.silhouetteEdges += volume.silhouette.edgeCount;
    }
    pass.stats.castersBuilt++;
  }

  return {
    run(_light, options) {
      clearStreams(counting.streams);
      counting.begin?.();
      findCasters(casters, stage, view, Boolean(options.cull));
      for (let i = 0; i < casters.count; i++) writeCaster(stage.bodies[casters.ids[i]] as Body, options);
      counting.end?.(options);
      addStreams(pass, arena.heap, counting.streams, view);
    },
  };
}

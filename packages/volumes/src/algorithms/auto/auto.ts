// The default algorithm: AtomicZP, on as little geometry as it can prove enough.
import { type Body, boxMeets } from '@splitplane/geometry/internal';
import { createFarEnds } from '../../clamp/far-ends.ts';
import { createGroundClamp } from '../../clamp/ground-clamp.ts';
import { createEndAtBounds, findSceneBounds, NO_SIDE } from '../../clamp/scene-bounds.ts';
import { createCaster, placeCaster } from '../../find-casters/caster.ts';
import { createCasterList } from '../../find-casters/caster-list.ts';
import { createFindFrontToBack } from '../../find-casters/front-to-back.ts';
import { createOccluders } from '../../find-casters/occluders.ts';
import { wholeShellsOf } from '../../find-silhouettes/pieces.ts';
import { createFindSilhouette } from '../../find-silhouettes/silhouette.ts';
import { createVolume, placeVolume } from '../../find-silhouettes/volume.ts';
import { createPartTable } from '../../write-draws/part-table.ts';
import { addStreams, clearStreams } from '../../write-draws/stream.ts';
import type { PassContext, Pipeline } from '../algorithm.ts';
import { createAtomicZP } from '../atomic-zp.ts';
import { createKeptVolumes } from './kept-volumes.ts';

export function createAuto(context: PassContext): Pipeline {
  const { stage, view, pass, arena } = context;
  const kept = createKeptVolumes(context);
  const occluders = createOccluders(arena.heap, view);
  const findFrontToBack = createFindFrontToBack(stage, view, occluders);
  const findSilhouette = createFindSilhouette(arena);
  const farEnds = createFarEnds(view);
  const endAtBounds = createEndAtBounds(view, farEnds);
  const groundClamp = createGroundClamp(stage, view, arena);
  const atomicZP = createAtomicZP(context, { mergeDoubledSides: true });
  const parts = createPartTable(arena.heap, view, pass);
  const streams = [...atomicZP.streams, ...groundClamp.streams];

  const sceneBounds = new Float64Array(6);
  const casters = createCasterList();
  const caster = createCaster();
  const volume = createVolume(caster);

  function writeVolume(): void {
    findSilhouette(volume.silhouette, caster.body.shape, volume.piece, caster.light, volume.halves, volume.lampBox);
    pass.stats.silhouetteEdges += volume.silhouette.edgeCount;
    if (groundClamp.tryToWrite(volume)) pass.stats.piecesClamped++;
    else atomicZP.write(volume);
    if (pass.depthBounds) parts.addVolume(volume, streams);
  }

  function writeCaster(body: Body, extrusion: number | undefined): void {
    const shells = wholeShellsOf(body.shape.mesh, arena.heap);
    placeCaster(caster, body, view);
    if (endAtBounds(volume.toFarEnd, caster, sceneBounds) === NO_SIDE)
      farEnds.behind(volume.toFarEnd, caster, extrusion);
    groundClamp.startCaster(caster);
    if (pass.depthBounds) parts.startCaster(caster);
    for (let i = 0; i < shells.length; i++) {
      placeVolume(volume, shells[i], view);
      if (shells.length > 1 && !boxMeets(view.viewCasters, volume.box, 0)) continue;
      if (occluders.hide(volume.box)) pass.stats.piecesHidden++;
      else writeVolume();
    }
    pass.stats.castersBuilt++;
  }

  return {
    run(light, { extrusion }) {
      clearStreams(streams);
      groundClamp.startPass();
      findSceneBounds(sceneBounds, stage, view);
      const isKept = kept.draw(light, sceneBounds);
      findFrontToBack(casters, isKept);
      for (let i = 0; i < casters.count; i++) writeCaster(stage.bodies[casters.ids[i]] as Body, extrusion);
      addStreams(pass, arena.heap, streams, view);
    },
    forget: kept.forget,
  };
}

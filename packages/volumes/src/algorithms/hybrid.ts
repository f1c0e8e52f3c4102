// Chan and Durand, "An Efficient Hybrid Shadow Rendering Algorithm": a shadow map decides every pixel but those near a
// shadow's edge, and volumes are counted in those alone. The back end does both; the pass gives it the map's plan.
import { boundsOfBox, emptyBounds, growBounds } from '@splitplane/geometry/internal';
import { NEAR_END } from '../kernel/layout.ts';
import type { ShadowMapPlan } from '../shadow-pass.ts';
import { BLOCKERS, type Cap, createExtruder } from '../write-draws/extruder.ts';
import { createStream, publishStream } from '../write-draws/stream.ts';
import type { Counting, PassContext } from './algorithm.ts';
import { createAtomicZP } from './atomic-zp.ts';
import { createAimMapFaces } from './hybrid-map-faces.ts';

const DEFAULT_SIZE = 512;
const MAP_OFFSET = { offsetFactor: 2, offsetUnits: 64 };
const EVERY_TRIANGLE: Cap = { ...BLOCKERS, triangles: 'every' };

export function createHybrid(context: PassContext): Counting {
  const { arena, view, pass } = context;
  const volumes = createAtomicZP(context);
  const triangles = createStream(arena, { kind: 'light-cap', topology: 'triangles', rule: 'always' });
  const extruder = createExtruder(arena, view);
  const aimMapFaces = createAimMapFaces(view);
  const bounds = new Float64Array(6);
  const pieceBounds = new Float64Array(6);
  const matrices = (): Float32Array[] => Array.from({ length: 6 }, () => new Float32Array(16));
  const plan: ShadowMapPlan = {
    size: DEFAULT_SIZE,
    faceCount: 0,
    triangles: triangles.draw.buffer,
    toFace: matrices(),
    deviceToFace: matrices(),
    ...MAP_OFFSET,
  };

  return {
    streams: volumes.streams,
    begin() {
      triangles.vertices.count = 0;
      emptyBounds(bounds);
    },
    write(volume) {
      volumes.write(volume);
      extruder.setEnd(NEAR_END, volume.caster.toView);
      extruder.writeCap(triangles.vertices, volume, EVERY_TRIANGLE);
      boundsOfBox(pieceBounds, volume.box, 0);
      growBounds(bounds, pieceBounds);
    },
    end({ shadowMapSize = DEFAULT_SIZE }) {
      if (triangles.vertices.count === 0) return;
      publishStream(arena.heap, triangles, view.toClip);
      aimMapFaces(plan, bounds);
      plan.size = shadowMapSize;
      pass.shadowMap = plan;
    },
  };
}

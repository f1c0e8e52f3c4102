import type { PassStats, ShadowPass } from './shadow-pass.ts';

export const NO_STATS: Readonly<PassStats> = {
  castersBuilt: 0,
  castersKept: 0,
  piecesHidden: 0,
  piecesClamped: 0,
  piecesOnZFail: 0,
  silhouetteEdges: 0,
  triangles: 0,
};

export const createPass = (): ShadowPass => ({
  draws: [],
  drawCount: 0,
  baseCount: 0,
  probe: null,
  shadowMap: null,
  scissor: new Int32Array(4),
  parts: new Float32Array(0),
  partCount: 0,
  depthBounds: false,
  overlay: null,
  stats: { ...NO_STATS },
});

export function clearPass(pass: ShadowPass): void {
  pass.drawCount = pass.baseCount = pass.partCount = 0;
  pass.probe = pass.shadowMap = pass.overlay = null;
  Object.assign(pass.stats, NO_STATS);
}

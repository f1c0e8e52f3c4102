import type { PassStats, ShadowPass } from './shadow-pass.ts';

export const emptyStats = (): PassStats => ({
  castersBuilt: 0,
  castersKept: 0,
  piecesHidden: 0,
  piecesClamped: 0,
  piecesOnZFail: 0,
  silhouetteEdges: 0,
  triangles: 0,
});

const NO_STATS = emptyStats();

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
  stats: emptyStats(),
});

export function clearPass(pass: ShadowPass): void {
  pass.drawCount = pass.baseCount = pass.partCount = 0;
  pass.probe = pass.shadowMap = pass.overlay = null;
  Object.assign(pass.stats, NO_STATS);
}

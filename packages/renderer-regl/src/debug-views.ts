import type { DebugView, ShadowPass } from '@splitplane/volumes';
import type { BlendingOptions } from 'regl';
import type { Device } from './gl/device.ts';
import { createTest, type FragmentTest, PASS_ALL } from './gl/fragment-test.ts';
import { copyGeometry, createGeometry, type Geometry, WHOLE_VIEWPORT } from './gl/geometry.ts';
import { flatColor } from './gl/program.ts';

/** Draws a view of a pass in whatever the device has bound. `first` marks the first light of a view. */
export type DrawDebug = (pass: ShadowPass, view: DebugView, first: boolean) => void;

/** Colours have their alpha multiplied in, so one with no alpha only adds. */
const OVER: BlendingOptions = { enable: true, equation: 'add', func: { src: 1, dst: 'one minus src alpha' } };
const SIDE = [0.1, 0.07, 0.01, 0.1];
const CAP = [0.02, 0.08, 0.14, 0.14];
const PLANE = [0.03, 0.2, 0.16, 0.25];
const EDGE = [1, 0.85, 0.1, 1];
const HIDDEN_EDGE = [0.2, 0.1, 0.02, 0.2];
const DIMMING = [0, 0, 0, 0.85];
/** Red fills up at 16 layers, green at 51 and blue at 255. */
const LAYER = [16 / 255, 5 / 255, 1 / 255, 0];
/** Lines take no polygon offset, so they are drawn this much nearer in device z. */
const LINE_LIFT = 1e-4;

export function createDrawDebug(device: Device): DrawDebug {
  const color = [0, 0, 0, 0];
  const program = flatColor(color, OVER);
  const inFront = createTest({ depth: 'lequal' });
  const lifted = createGeometry(WHOLE_VIEWPORT.buffer);
  const liftedMatrix = new Float32Array(16);

  function paint(geometry: Geometry, tint: number[], test: FragmentTest): void {
    for (let k = 0; k < 4; k++) color[k] = tint[k];
    device.draw(program, geometry, test);
  }

  function paintEdges(edges: Geometry): void {
    liftedMatrix.set(edges.matrix);
    for (let z = 2; z < 16; z += 4) liftedMatrix[z] -= LINE_LIFT * liftedMatrix[z + 1];
    copyGeometry(lifted, edges).matrix = liftedMatrix;
    paint(lifted, HIDDEN_EDGE, PASS_ALL);
    paint(lifted, EDGE, inFront);
  }

  return ({ draws, drawCount, overlay }, view, first) => {
    switch (view) {
      case 'volumes':
        for (let i = 0; i < drawCount; i++) paint(draws[i], draws[i].kind === 'sides' ? SIDE : CAP, inFront);
        break;
      case 'overdraw':
        if (first) paint(WHOLE_VIEWPORT, DIMMING, PASS_ALL);
        for (let i = 0; i < drawCount; i++) paint(draws[i], LAYER, PASS_ALL);
        break;
      case 'silhouettes':
        if (overlay) paintEdges(overlay);
        break;
      case 'split-planes':
        if (overlay) paint(overlay, PLANE, inFront);
        break;
      default:
        throw new Error(`Unknown debug view ${view}. Use volumes, silhouettes, split-planes or overdraw.`);
    }
  };
}

import type { Shape } from '../kernel/shape.ts';
import { BACK_DRAWN, FRONT_DRAWN } from '../mesh/topology.ts';
import { BOX, transformBox } from '../spatial/box.ts';
import { IDENTITY, invertAffine, type Matrix } from '../spatial/matrix.ts';

/** A mesh on a stage. */
export interface StageMesh {
  rest: Shape;
  /** How often its vertices have been replaced. */
  rewrites: number;
  readonly bodies: Set<Body>;
  /** As in `MeshSource`. */
  readonly behindDrawn: boolean;
}

export interface BodyOptions {
  readonly casts: boolean;
  /**
   * A promise that the mesh is drawn, opaque, exactly as given, or lies just behind one that is. Either way a ray from
   * the camera stops before it passes through. Any body may have something drawn within its boxes.
   */
  readonly receives: boolean;
  /** Whether a receiver's back faces are drawn too. */
  readonly doubleSided: boolean;
  /** All by default. */
  readonly layers?: number;
}

/** One placed instance of a mesh. */
export interface Body {
  /** Its place in the stage's list and octree. */
  readonly id: number;
  readonly mesh: StageMesh;
  /** The mesh's rest shape until the body is posed. */
  shape: Shape;
  /** The layers it casts on; 0 when it casts nothing. */
  layers: number;
  receives: boolean;
  doubleSided: boolean;
  /** As the game gave it. */
  readonly matrix: Matrix;
  /** Between the shape's space, which is relative to its centre, and the world. */
  readonly toWorld: Matrix;
  readonly toShape: Matrix;
  /** 1 when the matrix turns winding over, else 0. */
  mirrored: number;
  /** `flat` has a zero scale and casts nothing; `broken` has a number that is not finite and is left out. */
  state: 'unplaced' | 'placed' | 'flat' | 'broken';
  readonly box: Float64Array;
}

export function createBody(id: number, mesh: StageMesh): Body {
  // Three matrices and the box share one allocation.
  const numbers = new Float64Array(48 + BOX);
  for (let at = 0; at < 48; at += 16) numbers.set(IDENTITY, at);
  return {
    id,
    mesh,
    shape: mesh.rest,
    layers: 0,
    receives: false,
    doubleSided: false,
    matrix: numbers.subarray(0, 16),
    toWorld: numbers.subarray(16, 32),
    toShape: numbers.subarray(32, 48),
    mirrored: 0,
    state: 'unplaced',
    box: numbers.subarray(48),
  };
}

/** Beyond this, products of coordinates leave the range of 32 bits. */
const FARTHEST = 1e18;

/** Works out all that follows from a body's matrix and shape. */
export function settleBody(body: Body): void {
  const { matrix: m, toWorld, box } = body;
  const { centre, boxes } = body.shape;
  for (let k = 0; k < 3; k++) {
    toWorld[k] = m[k];
    toWorld[4 + k] = m[4 + k];
    toWorld[8 + k] = m[8 + k];
    toWorld[12 + k] = m[k] * centre[0] + m[4 + k] * centre[1] + m[8 + k] * centre[2] + m[12 + k];
  }
  const sign = invertAffine(body.toShape, toWorld);
  body.mirrored = sign < 0 ? 1 : 0;
  transformBox(box, 0, toWorld, boxes, boxes.length - BOX);
  let size = 0;
  for (let i = 0; i < BOX; i++) size += Math.abs(box[i]);
  body.state = !(size < FARTHEST) ? 'broken' : sign === 0 ? 'flat' : 'placed';
}

export const castsOn = (body: Body, layers: number): boolean => body.state === 'placed' && (body.layers & layers) !== 0;

/** Whether the body's own triangles are known to be on screen. */
export const isDrawn = (body: Body): boolean => body.receives && body.state === 'placed';

/** Whether the game draws the front, or the back, of a receiver's triangle. */
export function drawsSide({ doubleSided, shape }: Body, triangle: number, front: boolean): boolean {
  const { drawnSides } = shape.mesh.prepared;
  return doubleSided || (drawnSides ? (drawnSides[triangle] & (front ? FRONT_DRAWN : BACK_DRAWN)) !== 0 : front);
}

import {
  BOX,
  type Body,
  boxMeets,
  identity,
  type Matrix,
  transform,
  transformBox,
} from '@splitplane/geometry/internal';
import { bodyToView, boxInView, type View } from '../view/view.ts';

/** A casting body as one view sees it. */
export interface Caster {
  body: Body;
  /** From the body's shape to view space. */
  readonly toView: Matrix;
  /** In view space. */
  readonly box: Float64Array;
  /** In the shape's space. */
  readonly light: Float64Array;
  /** In the shape's space. Set only under a lamp. */
  readonly lampBox: Float64Array;
  /** Whether its volumes must hold for any camera that is clear of them, so as to be kept. */
  readonly forAnyCamera: boolean;
  mayShadowNearBox: boolean;
  /** In the shape's space. Set only when `mayShadowNearBox` is. */
  readonly nearBox: Float64Array;
}

/** Its body is unset until it is placed. */
export const createCaster = (forAnyCamera = false): Caster => ({
  body: null as unknown as Body,
  toView: identity(),
  box: new Float64Array(BOX),
  light: new Float64Array(4),
  lampBox: new Float64Array(BOX),
  forAnyCamera,
  mayShadowNearBox: false,
  nearBox: new Float64Array(BOX),
});

/** Takes a homogeneous point from view space to the space of a body's shape. */
export function pointInShape(out: Float64Array, point: Float64Array, body: Body, view: View): void {
  for (let k = 0; k < 3; k++) out[k] = point[k] + view.origin[k] * point[3];
  out[3] = point[3];
  transform(out, 0, body.toShape, out, 0);
}

function boxInShape(out: Float64Array, box: Float64Array, body: Body, view: View): void {
  out.set(box);
  for (let k = 0; k < 3; k++) out[k] += view.origin[k];
  transformBox(out, 0, body.toShape, out, 0);
}

export function placeCaster(caster: Caster, body: Body, view: View): void {
  caster.body = body;
  bodyToView(caster.toView, body, view);
  boxInView(caster.box, body.box, view);
  pointInShape(caster.light, view.light, body, view);
  if (view.light[3] === 1) boxInShape(caster.lampBox, view.lampBox, body, view);
  caster.mayShadowNearBox = !caster.forAnyCamera && boxMeets(view.nearBoxCasters, caster.box, 0);
  if (caster.mayShadowNearBox) boxInShape(caster.nearBox, view.nearBox, body, view);
}

import {
  cameraPosition,
  cameraWorldMatrix,
  dFdx,
  dFdy,
  expression,
  modelViewPosition,
  normalView,
  normalWorld,
  positionView,
  positionWorld,
  varying,
  vec2,
  vec3,
  vec4,
} from 'three/tsl';
import { type Camera, CodeNode, Node, type NodeBuilder, type NodeMaterial } from 'three/webgpu';
import { LEAST_NORMAL_CHANGE } from '../scene/terminator.ts';
import { hasViews } from './array-camera.ts';
import { usesWebGl } from './back-ends.ts';
import { type SharesOptions, sharesGlsl, sharesWgsl } from './shares-code.ts';
import { stepsToRay } from './slide-node.ts';
import type { Textures } from './textures.ts';

/** What three.js's type declarations leave out. */
interface Builder extends NodeBuilder {
  readonly camera: Camera;
  readonly observer: { hasNode: boolean };
  addLineFlowCode(code: string, node: Node): void;
}

/** Declares the lookup's functions. All lookups share it, so that a material with two declares them once. */
const FUNCTIONS = new CodeNode();

/** Where to look up with MSAA. `PASS_CENTROID`, for WebGLRenderer, gives the reasons. */
function centroidOf(middle: Node<'vec3'>): Node<'vec3'> {
  const passed = varying(vec4(middle, middle.x.mul(1e-30).add(1)), 'tracedCentroid');
  passed.setInterpolation('perspective', 'centroid');
  return passed.xyz.div(passed.w);
}

/**
 * The largest number on the way to a position, as in `PASS_SIZE` for WebGLRenderer. Unless `highPrecision` is set, the
 * GPU multiplies the view and model matrices, so every mesh goes through the world's coordinates as a skin does.
 */
function sizeOf({ object, renderer }: Builder): Node<'float'> {
  const toOrigin = modelViewPosition.length();
  return renderer.highPrecision && !('isSkinnedMesh' in object) ? toOrigin : toOrigin.max(cameraPosition.length());
}

/** See terminator.ts. */
function terminatorOf({ camera, material }: Builder, smoothEdges: boolean): Node<'vec4'> {
  if (!(material && 'isMeshToonMaterial' in material)) return vec4(0, 0, 0, 1);
  const normal = hasViews(camera) ? normalWorld : normalView;
  return vec4(normal.div(smoothEdges ? normal.fwidth().length().add(LEAST_NORMAL_CHANGE) : LEAST_NORMAL_CHANGE), 0.5);
}

/** The arguments of `tracedLookUp`. */
function pixelOf(builder: Builder, { snapping, smoothEdges }: SharesOptions): Node[] {
  const { camera, context, material } = builder;
  // A volume is lit at each step along a ray, and a `vertexNode` leaves a position to be worked out for each pixel.
  const given = context as { positionView?: Node<'vec3'>; positionWorld?: Node<'vec3'> };
  // One trace serves all of an ArrayCamera's views. They share the world's axes, but each has an eye of its own.
  // In r180 `cameraPosition` stays at zero for them.
  const eye = hasViews(camera) ? cameraWorldMatrix.mul(vec4(0, 0, 0, 1)).xyz : vec3(0);
  const middle = hasViews(camera)
    ? (given.positionWorld ?? positionWorld).sub(eye)
    : (given.positionView ?? positionView);
  const isInterpolated = !given.positionView && !(material as NodeMaterial).vertexNode;
  const within = isInterpolated ? centroidOf(middle) : middle;
  const [dx, dy] = [dFdx(middle).toVar(), dFdy(middle).toVar()];
  const slides = snapping > 0 && isInterpolated && !hasViews(camera);
  return [
    eye,
    within,
    dx,
    dy,
    slides ? stepsToRay(middle, dx, dy) : vec2(0),
    // `positionWorld` was rounded before the eye was taken from it.
    sizeOf(builder).max(eye.length()),
    terminatorOf(builder, smoothEdges),
  ];
}

/** A statement that looks up every light. `shareOf` reads the results. */
export class LookUpNode extends Node {
  private readonly textures: Textures;
  private readonly options: SharesOptions;
  private readonly pixel: Node[];

  constructor(builder: NodeBuilder, textures: Textures, options: SharesOptions) {
    super('void');
    this.textures = textures;
    this.options = options;
    this.pixel = pixelOf(builder as Builder, options);
  }

  override generate(builder: Builder): string {
    // Else three.js would not look at the bindings of an object that has not changed, and miss a new texture.
    builder.observer.hasNode = true;
    let code = (usesWebGl(builder.renderer) ? sharesGlsl : sharesWgsl)(this.options);
    for (const [name, node] of Object.entries(this.textures.nodes)) {
      if (code.includes(name)) code = code.replaceAll(name, node.build(builder, 'texture') as string);
    }
    FUNCTIONS.code = code;
    FUNCTIONS.build(builder);
    builder.addLineFlowCode(
      `tracedLookUp(${this.pixel.map((node) => node.build(builder, node.getNodeType(builder)))})`,
      this,
    );
    return '';
  }
}

export const shareOf = (light: number): Node<'float'> =>
  expression(`tracedShares[${light}]`, 'float') as Node as Node<'float'>;

// One prepared mesh for each recipe in use, or for each skin's list of them, kept in step with the geometries' attributes.
import type { MeshSource } from '@splitplane/geometry';
import { checkNumbers, type Stage, type StageMesh } from '@splitplane/geometry/internal';
import type { Mesh } from 'three';
import type { AlphaOf } from './alpha-images.ts';
import { gatherInto, seeAttribute } from './attributes.ts';
import {
  type GeometryReading,
  type Recipe,
  readGeometry,
  recipeOf,
  type Span,
  seeAllButPositions,
  seeRecipe,
} from './read-geometry.ts';
import { joinSkins } from './skins.ts';
import { WAYS_OUT, type Warn } from './warnings.ts';
import { areSame, createWatch, createWatchKeys, hasChanged, type Watch } from './watch.ts';

interface Shape {
  readonly key: string;
  readonly recipes: readonly Recipe[];
  readonly positions: Watch;
  readonly otherAttributes: Watch;
  reading: GeometryReading | undefined;
  /** Undefined when it casts nothing. */
  staged: StageMesh | undefined;
  users: number;
  /** The stage's step when it was last asked for. */
  usedAt: number;
}

/** One mesh's hold on a shape. */
export interface ShapeUse {
  readonly watch: Watch;
  shape: Shape | undefined;
}

export interface Shapes {
  /** Whether any shape has had a cut-out. */
  hasCutOuts: boolean;
  /**
   * What a mesh, or the meshes of one skin, cast with now. When that changes, the bodies of the old one may be gone.
   * `span` takes the place of the draw range.
   */
  stagedOf(use: ShapeUse, meshes: readonly Mesh[], span: Span | undefined): StageMesh | undefined;
  release(use: ShapeUse): void;
  /** Frees shapes that have long had no user. */
  sweep(): void;
}

/** Shapes without a user are kept a while, for pooled objects and geometries that take turns. */
const MOST_IDLE = 32;
const IDLE_STEPS = 300;
const UNREADABLE = `has attributes that are only on the GPU, so it casts no shadow. Keep their arrays. Or: ${WAYS_OUT}`;

export const createShapeUse = (): ShapeUse => ({ watch: createWatch(), shape: undefined });

function differOnlyInPositions(a: MeshSource, b: MeshSource): boolean {
  const listsOf = ({ indices, uvs, joints, weights, morphTargets = [] }: MeshSource) => [
    indices,
    uvs,
    joints,
    weights,
    ...morphTargets,
  ];
  const [ofA, ofB] = [listsOf(a), listsOf(b)];
  return (
    a.positions.length === b.positions.length &&
    ofA.length === ofB.length &&
    ofA.every((list, i) => areSame(list, ofB[i]))
  );
}

function areFinite(values: Float32Array): boolean {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i];
  return Number.isFinite(sum);
}

const hasFreedArrays = ({ geometry }: Mesh): boolean =>
  [geometry.index, ...Object.values(geometry.attributes)].some((attribute) => attribute && !attribute.array);

export function createShapes(stage: Stage, alphaOf: AlphaOf, warn: Warn): Shapes {
  const byKey = new Map<string, Shape>();
  const keyOf = createWatchKeys();
  /** The oldest first. */
  const idle: Shape[] = [];

  function unstage(shape: Shape): void {
    if (shape.staged) stage.removeMesh(shape.staged);
    shape.staged = shape.reading = undefined;
  }

  /** A BatchedMesh marks all its geometries as changed when one is, so what is read is compared before it is prepared. */
  function readAgain(shape: Shape, meshes: readonly Mesh[]): void {
    const readings = shape.recipes.map((recipe, i) => readGeometry(recipe, (problem) => warn(meshes[i], problem)));
    const reading = readings.length > 1 ? { source: joinSkins(readings.map(({ source }) => source)) } : readings[0];
    const { source } = reading;
    checkNumbers(source);
    const before = shape.reading?.source;
    if (shape.staged && before && differOnlyInPositions(before, source)) {
      if (!areSame(before.positions, source.positions)) stage.rewriteMesh(shape.staged, source);
    } else {
      unstage(shape);
      if (source.indices?.length) shape.staged = stage.addMesh(source);
      if (source.cutOuts?.length) shapes.hasCutOuts = true;
    }
    shape.reading = reading;
  }

  /** Returns false if more than the positions must be read. */
  function movePositions({ reading, staged, recipes }: Shape): boolean {
    if (!reading?.vertices || !staged) return false;
    const positions = reading.source.positions as Float32Array;
    if (!gatherInto(positions, recipes[0].geometry.attributes.position, 3, reading.vertices)) return true;
    if (!areFinite(positions)) return false;
    stage.rewriteMesh(staged, reading.source);
    return true;
  }

  function refresh(shape: Shape, meshes: readonly Mesh[]): void {
    for (let i = 0; i < meshes.length; i++) {
      seeAttribute(shape.positions, meshes[i].geometry.attributes.position);
      seeAllButPositions(shape.otherAttributes, meshes[i].geometry);
    }
    const hasMoved = hasChanged(shape.positions);
    const isRemade = hasChanged(shape.otherAttributes);
    if (!hasMoved && !isRemade) return;
    try {
      if (!meshes[0].geometry.attributes.position) unstage(shape);
      else if (isRemade || !movePositions(shape)) readAgain(shape, meshes);
    } catch (error) {
      // One bad mesh must not stop the game from being drawn.
      unstage(shape);
      const freed = meshes.find(hasFreedArrays);
      warn(freed ?? meshes[0], freed ? UNREADABLE : `casts no shadow. ${(error as Error).message}`);
    }
  }

  function acquire(key: string, meshes: readonly Mesh[], span: Span | undefined): Shape {
    const shape = byKey.get(key) ?? {
      key,
      recipes: meshes.map((mesh) => recipeOf(mesh, span ?? mesh.geometry.drawRange, alphaOf)),
      positions: createWatch(),
      otherAttributes: createWatch(),
      reading: undefined,
      staged: undefined,
      users: 0,
      usedAt: -1,
    };
    byKey.set(key, shape);
    if (shape.users++ === 0 && idle.includes(shape)) idle.splice(idle.indexOf(shape), 1);
    return shape;
  }

  const shapes: Shapes = {
    hasCutOuts: false,
    stagedOf(use, meshes, span) {
      for (let i = 0; i < meshes.length; i++)
        seeRecipe(use.watch, meshes[i], span ?? meshes[i].geometry.drawRange, alphaOf);
      if (hasChanged(use.watch) || !use.shape) {
        shapes.release(use);
        use.shape = acquire(keyOf(use.watch), meshes, span);
      }
      const { shape } = use;
      if (shape.usedAt !== stage.steps) refresh(shape, meshes);
      shape.usedAt = stage.steps;
      return shape.staged;
    },
    release(use) {
      if (use.shape && --use.shape.users === 0) idle.push(use.shape);
      use.shape = undefined;
    },
    sweep() {
      while (idle.length > MOST_IDLE || (idle.length > 0 && stage.steps - idle[0].usedAt > IDLE_STEPS)) {
        unstage(idle[0]);
        byKey.delete(idle[0].key);
        idle.shift();
      }
    },
  };
  return shapes;
}

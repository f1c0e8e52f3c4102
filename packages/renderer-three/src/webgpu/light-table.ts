// The view and its lights reach shaders in a small texture, a 4x4 matrix to a row, and not as uniforms. WebGPU runs a
// pass only when it ends, so all its draws read the grids as last written, and a mirror in mid-pass may have moved those.
// A texture is then as new as the grids, where the uniforms of the earlier draws would be stale.
import { type DataTexture as Rows, type TracedData, writeSizes } from '@splitplane/traced';
import type { SceneShadows } from '../scene/scene-shadows.ts';

export const FROM_VIEW_ROW = 0;
/** Its first texel is the lookup's `tracedSizes`. Its second has the count of lights, `depthDoubt` and `overhang`. */
export const NUMBERS_ROW = 1;
const LIGHT_COUNT = 4;
const DEPTH_DOUBT = 5;
const OVERHANG = 6;
export const FIRST_LIGHT_ROW = 2;
/** The light as the lookup takes it, and then a row that starts with its shadow's intensity. */
export const ROWS_PER_LIGHT = 2;

const ROW = 16;
const MOST_LIGHTS = 256;

export interface LightTable extends Rows<Float32Array> {
  /** Shaders give their positions in view space, or along the world's axes where they draw several views. */
  writeView(data: TracedData, isInWorld: boolean): void;
  /** Writes `shadowed`, in its order. `depthDoubt` is from `depthDoubtOf`, and `overhang` is 0 or `MSAA_OVERHANG`. */
  writeLights(shadows: SceneShadows, depthDoubt: number, overhang: number): void;
}

export function createLightTable(): LightTable {
  const height = FIRST_LIGHT_ROW + ROWS_PER_LIGHT * MOST_LIGHTS;
  const data = new Float32Array(ROW * height);
  const changedRows = new Uint8Array(height);
  // The halves are written over. They make the engine store these arrays as fractions from the start.
  const fromWorld = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0.5, 0.5, 0.5, 1];
  const sizes = [0.5, 0.5, 0.5, 0.5];

  function write(row: number, place: number, value: number): void {
    if (data[ROW * row + place] !== Math.fround(value)) changedRows[row] = 1;
    data[ROW * row + place] = value;
  }

  function writeRow(row: number, values: readonly number[]): void {
    for (let i = 0; i < values.length; i++) write(row, i, values[i]);
  }

  return {
    width: 4,
    height,
    rowsUsed: height,
    data,
    changedRows,
    writeView(traced, isInWorld) {
      for (let k = 0; k < 3; k++) fromWorld[12 + k] = -traced.origin[k];
      writeSizes(sizes, traced);
      writeRow(FROM_VIEW_ROW, isInWorld ? fromWorld : traced.fromView);
      writeRow(NUMBERS_ROW, sizes);
    },
    writeLights({ shadowed, traced, uniformOf }, depthDoubt, overhang) {
      if (shadowed.length > MOST_LIGHTS) {
        throw new Error(`${shadowed.length} lights cast shadows. Turn castShadow off on all but ${MOST_LIGHTS}.`);
      }
      write(NUMBERS_ROW, LIGHT_COUNT, shadowed.length);
      write(NUMBERS_ROW, DEPTH_DOUBT, depthDoubt);
      write(NUMBERS_ROW, OVERHANG, overhang);
      for (let i = 0; i < shadowed.length; i++) {
        const row = FIRST_LIGHT_ROW + ROWS_PER_LIGHT * i;
        const isTraced = traced.includes(shadowed[i]);
        if (isTraced) writeRow(row, uniformOf(shadowed[i]));
        write(row + 1, 0, isTraced ? shadowed[i].shadow.intensity : 0);
      }
    },
  };
}

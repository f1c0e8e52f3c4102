// The first stage of Chan and Durand, "An Efficient Hybrid Shadow Rendering Algorithm" (2004).
import type { ShadowMapPlan } from '@splitplane/volumes';
import { type Box, createBox, setBox } from '../gl/box.ts';
import type { Device } from '../gl/device.ts';
import { createTest, PASS_ALL } from '../gl/fragment-test.ts';
import { createGeometry, WHOLE_VIEWPORT } from '../gl/geometry.ts';
import { createDepthTexture, type Layer } from '../gl/layer.ts';
import { NO_COLOR, type Program, REPLACE } from '../gl/program.ts';
import type { ScreenLayers } from '../screen-layers.ts';
import { ATLAS_COLUMNS, CLASSIFY, FACES, WIDEN } from './hybrid-glsl.ts';
import type { PixelNumbers } from './texel-to-stencil.ts';

export interface Hybrid {
  /** Draws the shadow map and sorts the pixels inside `scissor`. One that is neither dark nor silhouette is lit. */
  classify(plan: ShadowMapPlan, scissor: Box, multisampled: boolean): void;
  readonly dark: PixelNumbers;
  readonly silhouette: PixelNumbers;
}

/**
 * Copies a matrix from device space, so that it takes z - 1 in place of z. In perspective, nearly every z is close to 1,
 * and the matrix's last two columns all but cancel. In a shader's 32 bits that would leave stripes of shadow.
 */
function fromFarPlane(out: number[], matrix: Float32Array): number[] {
  for (let i = 0; i < 16; i++) out[i] = matrix[i] + (i < 12 ? 0 : matrix[i - 4]);
  return out;
}

export function createHybrid(device: Device, layers: ScreenLayers): Hybrid {
  const { regl } = device;
  // Only with stencil is depth sure to have 24 bits, which the plan's polygon offset counts in.
  const depth = createDepthTexture(device);
  const framebuffer = device.own(
    regl.framebuffer({ width: 1, height: 1, depthStencil: depth, colorFormat: 'rgb565' } as object),
  );
  const atlas = { framebuffer, viewport: createBox() };
  const classes = layers.add({ depth: false });
  const casters = createGeometry(WHOLE_VIEWPORT.buffer);
  const nearest = createTest({ depth: 'less', depthWrite: true });
  const atlasSize = [1, 1];
  /** Serves every face, since regl sends each uniform before it asks for the next. */
  const toFace: number[] = [];
  const dark: PixelNumbers = { texture: classes.texture, scale: 1, weights: [1, 0, 0], bias: 0 };
  const silhouette: PixelNumbers = { ...dark, weights: [0, 1, 0] };
  let plan: ShadowMapPlan;
  let widened: Layer | undefined;

  const classify: Program = {
    frag: CLASSIFY,
    uniforms: {
      // A plan need have no matrices beyond `faceCount`. The shader ignores those faces.
      ...Object.fromEntries(
        FACES.map((face) => [
          `deviceToFace[${face}]`,
          () => fromFarPlane(toFace, plan.deviceToFace[face % plan.faceCount]),
        ]),
      ),
      sceneDepth: () => layers.depthTexture,
      atlas: () => depth,
      viewport: layers.viewport,
      screenSize: () => layers.size,
      atlasSize: () => atlasSize,
      faceSize: () => plan.size,
      faceCount: () => plan.faceCount,
    },
    color: REPLACE,
  };

  const widen: Program = {
    frag: WIDEN,
    uniforms: { classes: () => classes.texture, screenSize: () => layers.size },
    color: REPLACE,
  };

  function drawMap({ size, faceCount, triangles, toFace, offsetFactor, offsetUnits }: ShadowMapPlan): void {
    atlasSize[0] = Math.max(atlasSize[0], size * Math.min(faceCount, ATLAS_COLUMNS));
    atlasSize[1] = Math.max(atlasSize[1], size * Math.ceil(faceCount / ATLAS_COLUMNS));
    framebuffer.resize(atlasSize[0], atlasSize[1]);
    casters.buffer = triangles;
    casters.count = triangles.vertexCount;
    casters.offsetFactor = offsetFactor;
    casters.offsetUnits = offsetUnits;
    device.bind(atlas, null);
    device.clearDepth();
    for (let face = 0; face < faceCount; face++) {
      setBox(atlas.viewport, size * (face % ATLAS_COLUMNS), size * Math.floor(face / ATLAS_COLUMNS), size, size);
      casters.matrix = toFace[face];
      device.bind(atlas, atlas.viewport);
      device.draw(NO_COLOR, casters, nearest);
    }
  }

  return {
    classify(next, scissor, multisampled) {
      plan = next;
      drawMap(plan);
      device.bind(classes, scissor);
      device.draw(classify, WHOLE_VIEWPORT, PASS_ALL);
      dark.texture = silhouette.texture = classes.texture;
      if (!multisampled) return;
      widened ??= layers.add({ depth: false });
      device.bind(widened, scissor);
      device.draw(widen, WHOLE_VIEWPORT, PASS_ALL);
      dark.texture = silhouette.texture = widened.texture;
    },
    dark,
    silhouette,
  };
}

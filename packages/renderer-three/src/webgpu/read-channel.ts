import type { AlphaImage } from '@splitplane/geometry';
import { ivec2, min, positionGeometry, screenCoordinate, textureLoad, vec2, vec4 } from 'three/tsl';
import { NoBlending, NodeMaterial, QuadMesh, type Renderer, RenderTarget, type Texture } from 'three/webgpu';
import { type Channel, imageOfRows, type ReadChannel, sizeOf } from '../scene/alpha-images.ts';
import { usesWebGl } from './back-ends.ts';

/** WebGPU reads rows back in whole multiples of 256 bytes. */
const ROW_MULTIPLE = 256;

const isPicture = (image: unknown): image is CanvasImageSource =>
  ['ImageBitmap', 'HTMLImageElement', 'HTMLCanvasElement', 'OffscreenCanvas'].some(
    (kind) => kind in globalThis && image instanceof Reflect.get(globalThis, kind),
  );

/** A 2D canvas keeps alpha exactly, though not colours. */
function readFromCanvas(picture: CanvasImageSource, texture: Texture): AlphaImage {
  const { width, height } = sizeOf(texture);
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error(`There is no memory to read a cut-out of ${width}x${height}. Use a smaller image.`);
  context.drawImage(picture, 0, 0);
  const pixels = context.getImageData(0, 0, width, height).data;
  const data = new Uint8Array(width * height);
  for (let y = 0; y < height; y++) {
    const from = width * (texture.flipY ? height - 1 - y : y);
    for (let x = 0; x < width; x++) data[width * y + x] = pixels[4 * (from + x) + 3];
  }
  return { width, height, data };
}

function drawInto(target: RenderTarget, renderer: Renderer, material: NodeMaterial): void {
  const bound = [renderer.getRenderTarget(), renderer.getActiveCubeFace(), renderer.getActiveMipmapLevel()] as const;
  const outputs = renderer.getMRT();
  const drawObject = renderer.getRenderObjectFunction();
  const { opaque } = renderer;
  try {
    renderer.opaque = true;
    renderer.setMRT(null);
    renderer.setRenderObjectFunction(null);
    renderer.setRenderTarget(target);
    new QuadMesh(material).render(renderer);
  } finally {
    renderer.opaque = opaque;
    renderer.setMRT(outputs);
    renderer.setRenderObjectFunction(drawObject);
    renderer.setRenderTarget(...bound);
  }
}

/** Works for every kind of texture that three.js can upload. Each pixel takes four texels of a row. */
async function readFromGpu(renderer: Renderer, texture: Texture, channel: Channel): Promise<AlphaImage> {
  const { width, height } = sizeOf(texture);
  const row = ROW_MULTIPLE * Math.ceil(width / ROW_MULTIPLE);
  const target = new RenderTarget(row / 4, height, { depthBuffer: false });
  const { x, y } = screenCoordinate.floor();
  // Screen coordinates start at the top, and WebGL reads back from the bottom.
  const v = usesWebGl(renderer) ? y.negate().add(height - 1) : y;
  const at = (step: number) => textureLoad(texture, ivec2(vec2(min(x.mul(4).add(step), width - 1), v)))[channel];
  const fragmentNode = vec4(at(0), at(1), at(2), at(3));
  // It uses no camera, since r183 leaves the scene's in place for the first render after `compileAsync`.
  const vertexNode = vec4(positionGeometry.xy, 0, 1);
  const material = Object.assign(new NodeMaterial(), { vertexNode, fragmentNode, blending: NoBlending });
  try {
    drawInto(target, renderer, material);
    const pixels = (await renderer.readRenderTargetPixelsAsync(target, 0, 0, target.width, height)) as Uint8Array;
    return imageOfRows(pixels, row, width, height);
  } finally {
    target.dispose();
    material.dispose();
  }
}

/** The GPU answers only after a while, so the usual cut-out, the alpha of a picture, is read without it. */
export function readChannel(
  renderer: Renderer,
  texture: Texture,
  channel: Channel,
  isInRender: boolean,
  onFailure: (texture: Texture, error: unknown) => undefined,
): ReturnType<ReadChannel> {
  if (channel === 'a' && isPicture(texture.image)) return readFromCanvas(texture.image, texture);
  const read = () => readFromGpu(renderer, texture, channel);
  // `compileAsync` reads the scene too, and nothing may be drawn until it lets go of the renderer.
  return (isInRender ? read() : Promise.resolve().then(read)).catch((error) => onFailure(texture, error));
}

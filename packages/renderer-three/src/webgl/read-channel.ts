import type { AlphaImage } from '@splitplane/geometry';
import {
  Mesh,
  NoBlending,
  OrthographicCamera,
  PlaneGeometry,
  ShaderMaterial,
  type Texture,
  type WebGLRenderer,
  WebGLRenderTarget,
} from 'three';
import { type Channel, imageOfRows, sizeOf } from '../scene/alpha-images.ts';
import { fragmentShaderOf, vertexShader } from './read-channel-glsl.ts';

/** Draws the texture and reads it back, which works for every kind that three.js can upload, compressed ones too. */
export function readChannel(renderer: WebGLRenderer, texture: Texture, channel: Channel): AlphaImage {
  const size = sizeOf(texture);
  // three.js shrinks an image that the GPU cannot hold.
  const scale = Math.min(1, renderer.capabilities.maxTextureSize / Math.max(size.width, size.height));
  const [width, height] = [size.width, size.height].map((texels) => Math.max(1, Math.floor(scale * texels)));
  const target = new WebGLRenderTarget(Math.ceil(width / 4), height, { depthBuffer: false });
  const uniforms = { image: { value: texture }, size: { value: [width, height] } };
  const material = new ShaderMaterial({
    uniforms,
    vertexShader,
    fragmentShader: fragmentShaderOf(channel),
    blending: NoBlending,
  });
  const quad = Object.assign(new Mesh(new PlaneGeometry(2, 2), material), { frustumCulled: false });
  const pixels = new Uint8Array(4 * target.width * height);

  const bound = [renderer.getRenderTarget(), renderer.getActiveCubeFace(), renderer.getActiveMipmapLevel()] as const;
  const { clippingPlanes, xr } = renderer;
  const { enabled } = xr;
  try {
    xr.enabled = false;
    renderer.clippingPlanes = [];
    renderer.setRenderTarget(target);
    renderer.render(quad, new OrthographicCamera());
    renderer.readRenderTargetPixels(target, 0, 0, target.width, height, pixels);
  } finally {
    xr.enabled = enabled;
    renderer.clippingPlanes = clippingPlanes;
    renderer.setRenderTarget(...bound);
    for (const owned of [target, material, quad.geometry]) owned.dispose();
  }
  return imageOfRows(pixels, 4 * target.width, width, height);
}

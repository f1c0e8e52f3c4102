// A floor seen from straight above, 32 units and 32 pixels across, under casters that are not themselves drawn.
import { attachShadows } from '@splitplane/renderer-three/webgpu';
import * as THREE from 'three/webgpu';

export const SIZE = 32;

const renderers = new Map();

export async function rendererOf(backEnd) {
  if (!renderers.has(backEnd)) {
    const renderer = await new THREE.WebGPURenderer({ forceWebGL: backEnd === 'WebGL' }).init();
    if (!renderer.backend[`is${backEnd}Backend`]) throw new Error(`This browser has no ${backEnd}.`);
    renderers.set(backEnd, renderer);
  }
  return renderers.get(backEnd);
}

export function hidden(geometry, settings = {}) {
  const material = new THREE.MeshBasicNodeMaterial({ colorWrite: false, depthWrite: false, ...settings });
  return Object.assign(new THREE.Mesh(geometry, material), { castShadow: true });
}

/** At 45 degrees it gives a white floor a value of 100, and throws the roof's shadow 8 units from `x`. */
export function sunAt(x) {
  const sun = new THREE.DirectionalLight(0xffffff, (Math.PI * Math.SQRT2 * 100) / 255);
  sun.position.set(x, 0, Math.abs(x));
  Object.assign(sun.shadow.camera, { left: -16, right: 16, top: 16, bottom: -16 });
  sun.shadow.mapSize.set(64, 64);
  return Object.assign(sun, { castShadow: true });
}

/** Runs `play` with a roof of 8 by 8 at a height of 8, whose shadow lies around (-8, 0). */
export async function onStage(backEnd, play, { samples = 0, method = 'render' } = {}) {
  const renderer = await rendererOf(backEnd);
  const floor = new THREE.Mesh(new THREE.PlaneGeometry(SIZE, SIZE), new THREE.MeshLambertNodeMaterial());
  floor.receiveShadow = true;
  const roof = hidden(new THREE.PlaneGeometry(8, 8));
  roof.position.z = 8;
  const sun = sunAt(20);
  const scene = new THREE.Scene().add(floor, roof, sun);
  const camera = new THREE.OrthographicCamera(-SIZE / 2, SIZE / 2, SIZE / 2, -SIZE / 2, 1, 50);
  camera.position.z = 30;
  const target = new THREE.RenderTarget(SIZE, SIZE, { samples });
  const warnings = [];
  let shadows = null;

  function attach(options) {
    shadows = attachShadows(renderer, scene, { onWarning: (message) => warnings.push(message), ...options });
    return shadows;
  }

  /** One channel, with the bottom row first. */
  async function draw(channel = 0) {
    // Lights and shadow maps are updated once in each animation frame.
    await new Promise(requestAnimationFrame);
    renderer.setRenderTarget(target);
    await renderer[method](scene, stage.camera);
    const pixels = await renderer.readRenderTargetPixelsAsync(target, 0, 0, SIZE, SIZE);
    const rowOf = (y) => (backEnd === 'WebGL' ? y : SIZE - 1 - y);
    // Older releases leave WebGPU's padding between the rows.
    const stride = pixels.length > 4 * SIZE * SIZE ? 256 : 4 * SIZE;
    return Array.from({ length: SIZE * SIZE }, (_, i) => pixels[stride * rowOf(i >> 5) + 4 * (i % SIZE) + channel]);
  }

  /** The floor's values at these places, by default to the left and right of the roof. */
  async function look(
    places = [
      [-8, 0],
      [8, 0],
    ],
    channel = 0,
  ) {
    const picture = await draw(channel);
    return places.map(([x, y]) => picture[SIZE * (y + SIZE / 2) + x + SIZE / 2]);
  }

  const stage = { renderer, scene, camera, target, floor, roof, sun, warnings, attach, draw, look };
  try {
    return await play(stage);
  } finally {
    shadows?.dispose();
    renderer.shadowMap.enabled = false;
    target.dispose();
  }
}

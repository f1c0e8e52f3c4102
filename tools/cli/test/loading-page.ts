import { loadScene, readScene } from '@splitplane/assets';
import { createShadowSystem, createTransform } from '@splitplane/ecs';
import { addEntity, createWorld } from 'bitecs';

/** Loads a model into a world as a game would, under a lamp, and asks which points are lit. */
export async function loadIntoWorld(url, points) {
  const world = createWorld();
  const transform = createTransform(world);
  const shadows = createShadowSystem(world, { transform: transform.read });
  const [model, lamp] = [addEntity(world), addEntity(world)];
  transform.add(model, {});
  transform.add(lamp, { position: [0, 10, 0] });
  shadows.addLight(lamp, {});

  const scene = await loadScene(url);
  shadows.addModel(model, scene);
  shadows.update();
  return {
    parts: scene.meshes[0].decomposition.planes.length,
    warnings: scene.warnings,
    lit: points.map((point) => shadows.isLit(point, lamp)),
  };
}

/** The bytes of an image in the browser's own encoding, whose one row has these alphas. */
export async function encodeImage(type, alphas) {
  const canvas = new OffscreenCanvas(alphas.length, 1);
  const texels = Uint8ClampedArray.from(alphas.flatMap((alpha) => [0, 200, 0, alpha]));
  canvas.getContext('2d').putImageData(new ImageData(texels, alphas.length), 0, 0);
  return [...new Uint8Array(await (await canvas.convertToBlob({ type })).arrayBuffer())];
}

export async function readAlphas(bytes) {
  const { meshes, warnings } = await readScene(Uint8Array.from(bytes), { name: 'leaf.glb' });
  return { alphas: [...(meshes[0].cutOuts?.[0].image.data ?? [])], warnings };
}

export function readAlphasInWorker(bytes) {
  const module = new URL('module.js', location.href);
  const script = `import('${module}').then((page) => page.readAlphas([${bytes}])).then(postMessage, reportError);`;
  const worker = new Worker(URL.createObjectURL(new Blob([script], { type: 'text/javascript' })));
  return new Promise((resolve, reject) => {
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = ({ message }) => reject(new Error(message));
  }).finally(() => worker.terminate());
}

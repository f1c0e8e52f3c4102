import { attachShadows } from '@splitplane/renderer-three/webgpu';
import { diffuseColor, vec3 } from 'three/tsl';
import { MeshLambertNodeMaterial, type NodeBuilder, RenderTarget, WebGPURenderer } from 'three/webgpu';
import { flipRows } from '../../flip-rows.ts';
import type { Size } from '../../page/canvas.ts';
import type { Capture, Shot } from '../../page/capture-page.ts';
import type { SceneSource } from '../../page/scene-source.ts';
import type { ThreeSettings } from '../capture-page.ts';
import { giveMaskLook } from '../mask-look.ts';
import { stageFile } from '../stage-file.ts';

interface Settings extends ThreeSettings {
  /** False asks for the WebGL back end. */
  usesWebGpu: boolean;
}

/** Keeps a cut-out's alpha, but not its colour. */
class MaskMaterial extends MeshLambertNodeMaterial {
  override setupDiffuseColor(builder: NodeBuilder): void {
    super.setupDiffuseColor(builder);
    diffuseColor.rgb.assign(vec3(1));
  }
}

async function createRenderer({ usesWebGpu, depth }: Settings): Promise<WebGPURenderer> {
  const renderer = new WebGPURenderer({
    forceWebGL: !usesWebGpu,
    logarithmicDepthBuffer: depth === 'logarithmic',
    reversedDepthBuffer: depth === 'reversed',
  });
  await renderer.init();
  if (usesWebGpu && 'isWebGLBackend' in renderer.backend) {
    throw new Error('This browser has no WebGPU. Add --force-webgl, or set SPLITPLANE_BROWSER to another.');
  }
  return renderer;
}

/** RGBA, bottom row first. */
async function readPixels(renderer: WebGPURenderer, target: RenderTarget): Promise<Uint8Array> {
  const { width, height } = target;
  const read = (await renderer.readRenderTargetPixelsAsync(target, 0, 0, width, height).catch((cause) => {
    throw new Error('The picture could not be read back. Ask for a smaller size.', { cause });
  })) as Uint8Array;
  return 'isWebGLBackend' in renderer.backend ? read : flipRows(read, width);
}

export async function captureMask(
  source: SceneSource,
  { times, light }: Shot,
  { width, height }: Size,
  settings: Settings,
): Promise<Capture> {
  const file = await stageFile(source, width / height, light);
  giveMaskLook(file, (parameters) => new MaskMaterial(parameters));
  const renderer = await createRenderer(settings);
  try {
    const target = new RenderTarget(width, height);
    renderer.setRenderTarget(target);
    const notes = [settings.usesWebGpu ? 'WebGPU back end' : 'WebGL back end'];
    const { smoothEdges } = settings;
    const shadows = attachShadows(renderer, file.scene, { smoothEdges, onWarning: (message) => notes.push(message) });
    for (const time of times) {
      // This renderer moves skins and lights once in each animation frame.
      await new Promise(requestAnimationFrame);
      file.pose(time);
      renderer.render(file.scene, file.camera);
    }
    const pixels = await readPixels(renderer, target);
    shadows.dispose();
    return { pixels, notes };
  } finally {
    renderer.dispose();
  }
}

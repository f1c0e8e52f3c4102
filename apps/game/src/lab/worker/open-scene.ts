import { type BuiltInSceneName, builtInScene, readScene, type Scene, stageScene } from '@splitplane/assets';
import { findSideFiles, type GivenFile } from '@splitplane/drop';
import { firstClip } from '../scene/clips.ts';
import { decodeImages, type Images } from './decode-images.ts';

/** A built-in scene, or a model file and its side files in any order. */
export type SceneSource = BuiltInSceneName | readonly GivenFile[];

export interface OpenedScene {
  readonly name: string;
  /** Always has a camera and a light. */
  readonly scene: Scene;
  readonly images: Images;
}

const MODEL_NAME = /\.(gltf|glb|obj|stl|ply)$/i;
const MOST_MEGABYTES = 256;

async function bytesOf(file: File): Promise<Uint8Array> {
  if (file.size > MOST_MEGABYTES * 2 ** 20) {
    throw new Error(`${file.name}: the lab opens up to ${MOST_MEGABYTES} MB. Use the splitplane command for more.`);
  }
  return new Uint8Array(await file.arrayBuffer());
}

/** Says where the picture will not be what the file's author saw. */
function describeLimits({ lights = [], meshes }: Scene): string[] {
  const limits: string[] = [];
  if (lights.length > 1) limits.push(`The file has ${lights.length} lights, and the lab uses only the first.`);
  if (meshes.some(({ surfaces }) => surfaces.some(({ alphaMode }) => alphaMode === 'blend'))) {
    limits.push('Blended surfaces are drawn solid and cast solid shadows. For holes, export with alpha mode MASK.');
  }
  return limits;
}

export async function openScene(source: SceneSource): Promise<OpenedScene> {
  if (typeof source === 'string') return { name: source, scene: builtInScene(source), images: new Map() };

  // A lone file of any name is tried, since most formats can be told by their content.
  const [model, ...others] = source.length === 1 ? source : source.filter(({ path }) => MODEL_NAME.test(path));
  if (!model) throw new Error('There is no model among those files. Choose a glTF, GLB, OBJ, STL or PLY.');
  const { name } = model.file;
  const read = await readScene(await bytesOf(model.file), {
    name,
    textures: true,
    async readSideFile(path) {
      const [file, twin] = findSideFiles(source, model, path);
      if (!file) throw new Error('choose or drop it together with the model.');
      if (twin) throw new Error('several files have that name. Drop the model’s folder, or only its own files.');
      return bytesOf(file);
    },
  });
  if (read.objects.length === 0) throw new Error(`${name}: it has no triangles, and points and lines cast no shadow.`);

  const scene = stageScene(read, { clip: firstClip(read) });
  const skipped = others.length > 0 ? [`Opened only ${name}: the lab shows one model at a time.`] : [];
  const { images, warnings } = await decodeImages(scene);
  return {
    name,
    scene: { ...scene, warnings: [...skipped, ...describeLimits(scene), ...scene.warnings, ...warnings] },
    images,
  };
}

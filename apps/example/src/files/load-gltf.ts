import { findSideFiles, type GivenFile } from '@splitplane/drop';
import { LoadingManager, type WebGLRenderer } from 'three';
import { MeshoptDecoder } from 'three/addons/libs/meshopt_decoder.module.js';
import { DRACO_GLTF_CONFIG, DRACOLoader } from 'three/addons/loaders/DRACOLoader.js';
import { type GLTF, GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { KTX2Loader } from 'three/addons/loaders/KTX2Loader.js';

const DAMAGED = 'It is damaged, or is not glTF 2. Export it again';

function pathOf(uri: string): string {
  try {
    return decodeURIComponent(uri);
  } catch {
    return uri;
  }
}

/** Loads `model`, whose buffers and images may be among `files`. No address that it names is ever fetched. */
export async function loadGltf(model: GivenFile, files: GivenFile[], renderer: WebGLRenderer): Promise<GLTF> {
  const urls: string[] = [];
  const missing = new Set<string>();
  let ambiguous: string | undefined;
  let hasBadPart = false;
  const manager = new LoadingManager(undefined, undefined, () => {
    hasBadPart = true;
  }).setURLModifier((uri) => {
    if (/^(data|blob):/.test(uri)) return uri;
    const path = pathOf(uri);
    const [file, twin] = findSideFiles(files, model, path);
    if (!file) missing.add(path.replace(/.*[/\\]/, ''));
    if (twin) ambiguous = twin.name;
    urls.push(URL.createObjectURL(file ?? new Blob()));
    return urls[urls.length - 1];
  });
  const draco = new DRACOLoader().setDecoderPath(DRACO_GLTF_CONFIG);
  const ktx2 = new KTX2Loader().detectSupport(renderer);
  // The decoders come from this site, and only the images from the dropped files.
  const loadImage = ktx2.load.bind(ktx2);
  ktx2.load = (uri, ...callbacks) => loadImage(manager.resolveURL(uri), ...callbacks);
  const loader = new GLTFLoader(manager).setDRACOLoader(draco).setKTX2Loader(ktx2).setMeshoptDecoder(MeshoptDecoder);

  const result = await model.file
    .arrayBuffer()
    .then((bytes) => loader.parseAsync(bytes, ''))
    .catch((error) => new Error(`${DAMAGED}. (${error?.message ?? error?.error ?? error})`));
  for (const url of urls) URL.revokeObjectURL(url);
  draco.dispose();
  ktx2.dispose();

  if (missing.size > 0) throw new Error(`It needs ${[...missing].join(', ')}. Choose or drop all its files together.`);
  if (ambiguous)
    throw new Error(`Several files are named ${ambiguous}. Drop the model’s folder, or only its own files.`);
  if (result instanceof Error) throw result;
  if (hasBadPart) throw new Error('One of its images cannot be read. Export it again.');
  if (!result.scene) throw new Error('It has no scene. Export it again with its meshes.');
  return result;
}

import { peekText } from '../decode-text.ts';
import { isGlb } from '../gltf/glb.ts';
import { hasBinaryStlLength } from './stl.ts';

export const MODEL_EXTENSIONS: readonly string[] = ['.gltf', '.glb', '.vrm', '.obj', '.stl', '.ply'];

/** Goes by content where a format has a signature, and by the name's extension where it has none. */
export function detectFormat(bytes: Uint8Array, name: string): 'gltf' | 'obj' | 'stl' | 'ply' {
  if (bytes.length === 0) throw new Error('the file is empty. Copy or export it again.');
  if (isGlb(bytes)) return 'gltf';
  const extension = /\.[^./\\]*$/.exec(name)?.[0].toLowerCase() ?? '';
  if (hasBinaryStlLength(bytes)) return 'stl';

  const start = peekText(bytes).trimStart();
  if (/^ply\s/i.test(start)) return 'ply';
  if (/^\{\s*("|$)/.test(start)) return 'gltf';
  if (start.startsWith('version https://git-lfs'))
    throw new Error('it is a Git LFS pointer, not the model. Run "git lfs pull".');
  if (/^<(!doctype\s+)?html/i.test(start)) throw new Error('it is a web page, not a model. Check where it came from.');
  if (extension === '.stl' || /^solid\b/i.test(start)) return 'stl';
  if (extension === '.obj' || /^(v\s+[-+.\d]|mtllib\s)/m.test(start)) return 'obj';
  if (MODEL_EXTENSIONS.includes(extension))
    throw new Error(`it does not start as a ${extension} file does. Copy or export it again.`);
  throw new Error('it is not glTF, GLB, OBJ, STL or PLY. Export it as one of those.');
}

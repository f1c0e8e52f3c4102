import { readdirSync } from 'node:fs';
import { basename, extname, join, resolve } from 'node:path';
import { MODEL_EXTENSIONS } from '@splitplane/assets/internal';
import { causeOf, isFolder } from '../files.ts';

export interface FilePlan {
  readonly input: string;
  readonly output: string;
}

export type Format = 'glb' | 'gltf';

export function formatOf(path: string): Format | undefined {
  return (['glb', 'gltf'] as const).find((format) => extname(path).toLowerCase() === `.${format}`);
}

/**
 * Pairs each model named, or found in a named folder, with its output.
 * `failures` has a line for each folder that cannot be read or holds no model.
 */
export function planFiles(
  inputs: readonly string[],
  output: string,
  format: Format,
): { plans: FilePlan[]; failures: Failure[] } {
  if (output === '') throw new Error('The output path is empty. Name a file or a folder.');
  const single = inputs.length === 1 && !isFolder(inputs[0]);
  if (!isFolder(output) && !/[/\\]$/.test(output)) {
    if (single && formatOf(output)) return { plans: [{ input: inputs[0], output }], failures: [] };
    if (formatOf(output)) throw new Error(`${output}: several models need a folder for their output, not one file.`);
    if (single && extname(output))
      throw new Error(`${output}: the output must end in .glb or .gltf, or in / for a folder.`);
  }

  const failures: Failure[] = [];
  const found = inputs.flatMap((input) => {
    if (!isFolder(input)) return [{ input, name: basename(input) }];
    const failed = failures.length;
    const names = listModels(input, '', resolve(output), failures);
    if (names.length === 0 && failures.length === failed)
      failures.push(fail(input, 'the folder holds no glTF, GLB, OBJ, STL or PLY file.'));
    return names.map((name) => ({ input: join(input, name), name }));
  });
  const models = [...new Map(found.map((model) => [resolve(model.input), model])).values()];

  // Some file systems ignore case, so names that differ only in that clash.
  const stemOf = (name: string): string => name.slice(0, name.length - extname(name).length);
  const uses = new Map<string, number>();
  for (const { name } of models) uses.set(stemOf(name).toLowerCase(), (uses.get(stemOf(name).toLowerCase()) ?? 0) + 1);
  const plans = models.map(({ input, name }) => {
    const keepsExtension = uses.get(stemOf(name).toLowerCase()) !== 1 && formatOf(name) !== format;
    return {
      input,
      output: join(output, formatOf(name) === format ? name : `${keepsExtension ? name : stemOf(name)}.${format}`),
    };
  });
  return { plans, failures };
}

export interface Failure {
  readonly input: string;
  /** One line that starts with the name of the file at fault. */
  readonly error: string;
}

function fail(input: string, cause: string): Failure {
  return { input, error: `${input}: ${cause}` };
}

/** Paths below `root`, sorted. Hidden files, node_modules, links to folders and the output folder are passed over. */
function listModels(root: string, folder: string, output: string, failures: Failure[]): string[] {
  try {
    return readdirSync(join(root, folder), { withFileTypes: true })
      .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap((entry) => {
        const path = join(folder, entry.name);
        if (entry.isDirectory()) return resolve(root, path) === output ? [] : listModels(root, path, output, failures);
        return MODEL_EXTENSIONS.includes(extname(path).toLowerCase()) ? [path] : [];
      });
  } catch (error) {
    failures.push(fail(join(root, folder), causeOf(error)));
    return [];
  }
}

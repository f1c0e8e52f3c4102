import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, extname, join, resolve } from 'node:path';
import { listNames, MODEL_EXTENSIONS, readSourceName } from '@splitplane/assets/internal';
import { causeOf, identify, isFolder } from '../files.ts';

export interface FilePlan {
  readonly input: string;
  readonly output: string;
  /** The input's name, for an output that is written beside it to record. */
  readonly sourceName?: string;
}

interface Found {
  readonly input: string;
  /** Its path below the output folder, before its extension is changed. */
  readonly name: string;
}

export type Format = 'glb' | 'gltf';

/** A VRM avatar is a GLB file by another name. */
const FORMATS: Record<string, Format> = { '.glb': 'glb', '.vrm': 'glb', '.gltf': 'gltf' };
/** Models that are not read, and that a user may expect to be. */
const OTHER_MODELS = /\.(3ds|3mf|abc|b3dm|blend|dae|drc|fbx|lwo|md[235]|off|pmx|usd[acz]?|vci|vox|wrl|x3d)$/i;

export function formatOf(path: string): Format | undefined {
  return FORMATS[extname(path).toLowerCase()];
}

const stemOf = (name: string): string => name.slice(0, name.length - extname(name).length);

/**
 * Pairs each model named, or found in a named folder, with its output.
 * `failures` has a line for each folder that cannot be read or holds no model, and `warnings` one for each folder
 * with models in other formats.
 */
export function planFiles(
  inputs: readonly string[],
  output: string,
  format: Format,
): { plans: FilePlan[]; failures: Failure[]; warnings: string[] } {
  if (output === '') throw new Error('The output path is empty. Name a file or a folder.');
  const single = inputs.length === 1 && !isFolder(inputs[0]);
  if (!isFolder(output) && !/[/\\]$/.test(output)) {
    if (single && formatOf(output)) return { plans: [planOf(inputs[0], output)], failures: [], warnings: [] };
    if (formatOf(output)) throw new Error(`${output}: several models need a folder for their output, not one file.`);
    if (single && extname(output))
      throw new Error(`${output}: the output must end in .glb or .gltf, or in / for a folder.`);
  }

  const failures: Failure[] = [];
  const warnings: string[] = [];
  const found = inputs.flatMap((input) => {
    if (!isFolder(input)) return [{ input, name: basename(input) }];
    const failed = failures.length;
    const files = listFiles(input, '', [identify(output)], failures);
    const names = files.filter((name) => MODEL_EXTENSIONS.includes(extname(name).toLowerCase()));
    if (names.length > 0) warnings.push(...warnOfOtherModels(input, files, names));
    if (names.length === 0 && failures.length === failed)
      failures.push(fail(input, 'the folder holds no glTF, GLB, OBJ, STL or PLY file.'));
    return names.map((name) => ({ input: join(input, name), name }));
  });
  const distinct = [...new Map(found.map((model) => [resolve(model.input), model])).values()];
  const models = withoutEarlierOutputs(distinct, output);

  // Some file systems ignore case, so names that differ only in that clash.
  const uses = new Map<string, number>();
  for (const { name } of models) uses.set(stemOf(name).toLowerCase(), (uses.get(stemOf(name).toLowerCase()) ?? 0) + 1);
  const plans = models.map(({ input, name }) => {
    const keepsExtension = uses.get(stemOf(name).toLowerCase()) !== 1 && formatOf(name) !== format;
    const written = formatOf(name) === format ? name : `${keepsExtension ? name : stemOf(name)}.${format}`;
    return planOf(input, join(output, written));
  });
  return { plans, failures, warnings };
}

function planOf(input: string, output: string): FilePlan {
  const beside = identify(dirname(input)) === identify(dirname(output)) && identify(input) !== identify(output);
  return beside ? { input, output, sourceName: basename(input) } : { input, output };
}

/** Leaves out each file that lies where another's output would, and that says it was made from that other. */
function withoutEarlierOutputs(models: readonly Found[], output: string): Found[] {
  const inputs = new Set(models.map(({ input }) => identify(input)));
  const earlier = new Set<string>();
  for (const { input, name } of models) {
    for (const written of [stemOf(name), name].flatMap((stem) => [`${stem}.glb`, `${stem}.gltf`])) {
      const path = join(output, written);
      const isOtherInput = inputs.has(identify(path)) && identify(path) !== identify(input);
      if (isOtherInput && sourceNameOf(path) === basename(input)) earlier.add(identify(path));
    }
  }
  return models.filter(({ input }) => !earlier.has(identify(input)));
}

function sourceNameOf(path: string): string | undefined {
  try {
    return statSync(path).isFile() ? readSourceName(readFileSync(path)) : undefined;
  } catch {
    // It stays an input, and reading it as one reports the cause.
    return undefined;
  }
}

/** A `crate.blend` beside a `crate.glb` is that file's source, and needs no word. */
function warnOfOtherModels(folder: string, files: readonly string[], models: readonly string[]): string[] {
  const stems = new Set(models.map(stemOf));
  const others = files.filter((name) => OTHER_MODELS.test(name) && !stems.has(stemOf(name)));
  if (others.length === 0) return [];
  return [`${folder}: passed over ${listNames(others)}, in a format that is not read. Export as glTF.`];
}

export interface Failure {
  readonly input: string;
  /** One line that starts with the name of the file at fault. */
  readonly error: string;
}

function fail(input: string, cause: string): Failure {
  return { input, error: `${input}: ${cause}` };
}

/** Paths below `root`, sorted. Hidden files, node_modules, `barred` folders and links back up are passed over. */
function listFiles(root: string, folder: string, barred: readonly string[], failures: Failure[]): string[] {
  const barredBelow = [...barred, identify(join(root, folder))];
  try {
    return readdirSync(join(root, folder), { withFileTypes: true })
      .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap((entry) => {
        const path = join(folder, entry.name);
        if (entry.isFile() || !isFolder(join(root, path))) return [path];
        return barredBelow.includes(identify(join(root, path))) ? [] : listFiles(root, path, barredBelow, failures);
      });
  } catch (error) {
    failures.push(fail(join(root, folder), causeOf(error)));
    return [];
  }
}

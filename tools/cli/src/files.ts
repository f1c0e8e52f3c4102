import { randomUUID } from 'node:crypto';
import {
  closeSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { type ReadOptions, readScene, type Scene } from '@splitplane/assets';
import { checkLimit, messageOf, namingFile } from '@splitplane/assets/internal';

const CAUSES: Record<string, string> = {
  ENOENT: 'no such file. Check the path.',
  ENOTDIR: 'part of the path is not a folder.',
  EEXIST: 'part of the path is not a folder.',
  EISDIR: 'it is a folder. Name a file.',
  EACCES: 'permission denied.',
  EPERM: 'permission denied.',
  EROFS: 'the disk is read-only.',
  ENOSPC: 'the disk is full.',
  ENAMETOOLONG: 'the name is too long.',
};

/** What went wrong with a file, without Node's error codes. */
export function causeOf(error: unknown): string {
  return CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
}

async function readBytes(path: string): Promise<Uint8Array> {
  try {
    const info = await stat(path);
    // A device or a pipe might never end.
    if (!info.isFile()) throw new Error(info.isDirectory() ? CAUSES.EISDIR : 'it is not a regular file.');
    checkLimit(info.size, 'bytes');
    const { buffer, byteOffset, length } = await readFile(path);
    return new Uint8Array(buffer, byteOffset, length);
  } catch (error) {
    throw new Error(causeOf(error), { cause: error });
  }
}

/** Windows ignores case in names and macOS stores accents decomposed, so a reference need only match loosely. */
function findSideFile(folder: string, relativePath: string): string {
  const loosely = (name: string): string => name.normalize().toLowerCase();
  return relativePath.split('/').reduce((parent, name) => {
    if (existsSync(join(parent, name)) || !isFolder(parent)) return join(parent, name);
    const matches = readdirSync(parent).filter((entry) => loosely(entry) === loosely(name));
    return join(parent, matches.length === 1 ? matches[0] : name);
  }, folder);
}

/** Reads a model's bytes, with the options that let a reader find its side files. */
export async function openModel(path: string): Promise<[Uint8Array, ReadOptions]> {
  const bytes = await namingFile(path, () => readBytes(path));
  return [bytes, { name: path, readSideFile: (relativePath) => readBytes(findSideFile(dirname(path), relativePath)) }];
}

/** Reads a scene from disk. A bad file rejects with "path: cause". */
export async function readSceneFile(path: string): Promise<Scene> {
  return readScene(...(await openModel(path)));
}

/** The same for every name of one file or folder. */
export function identify(path: string): string {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    return `${dev}:${ino}`;
  } catch {
    return resolve(path);
  }
}

/** `source` is the input that `output` is made from, and `mayReplace` lets it be the very same file. */
type OutputCheck = (output: string, source?: string, mayReplace?: boolean) => void;

/** A check that refuses an output that is a folder, an input or an earlier output, under whatever name or link. */
export function createOutputCheck(inputs: readonly string[]): OutputCheck {
  const taken = new Map(inputs.map((input) => [identify(input), 'an input']));
  return (output, source, mayReplace) => {
    if (output === '') throw new Error('An output path is empty. Name a file.');
    if (isFolder(output) || /[/\\]$/.test(output)) throw new Error(`${output}: ${CAUSES.EISDIR}`);
    const identity = identify(output);
    if (source !== undefined && identity === identify(source)) {
      if (!mayReplace) throw new Error(`${source}: the output is this same file. Choose another, or pass --overwrite.`);
    } else if (taken.has(identity)) {
      throw new Error(`${output}: writing this would overwrite ${taken.get(identity)}. Choose another name.`);
    }
    taken.set(identity, 'another output');
  };
}

/** Checks all of a command's outputs at once. Call it before the work. */
export function checkOutputs(outputs: readonly (string | undefined)[], inputs: readonly (string | undefined)[]): void {
  const check = createOutputCheck(inputs.filter((input) => input !== undefined));
  for (const output of outputs) if (output !== undefined) check(output);
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** Writes a file whole or not at all, creating its folder. */
export function writeFileAtomically(path: string, data: Uint8Array | string): void {
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    // Renaming would replace a device such as /dev/null, or a symbolic link, instead of writing to it.
    if (existing && !existing.isFile()) writeFileSync(path, data);
    else replaceFile(existing ? realpathSync(path) : path, data, existing?.mode);
  } catch (error) {
    throw new Error(`${path}: cannot write it: ${causeOf(error)}`, { cause: error });
  }
}

function replaceFile(path: string, data: Uint8Array | string, mode: number | undefined): void {
  mkdirSync(dirname(path), { recursive: true });
  const draft = join(dirname(path), `.${randomUUID()}.tmp`);
  const file = openSync(draft, 'wx', mode);
  try {
    try {
      writeFileSync(file, data);
      fsyncSync(file);
    } finally {
      closeSync(file);
    }
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

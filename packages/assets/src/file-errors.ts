// Readers throw causes without a file name; `namingFile` puts the name in front, once.

export function corrupt(cause: string): Error {
  return new Error(`the file is corrupt: ${cause}. Export it again.`);
}

export function truncated(cause: string): Error {
  return new Error(`the file is cut short: ${cause}. Copy or export it again.`);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Runs `work` and rethrows whatever stops it as "name: cause". */
export async function namingFile<T>(name: string, work: () => Promise<T> | T): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw new Error(`${name}: ${messageOf(error)}`, { cause: error });
  }
}

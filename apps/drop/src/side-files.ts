/** A file, and its path from what was dropped. A picked file's path is only its name. */
export interface GivenFile {
  readonly file: File;
  readonly path: string;
}

/** A path's folders and name, with its dots resolved. Systems differ on case and on how they spell accents. */
function stepsOf(path: string): string[] {
  const steps: string[] = [];
  for (const step of path.normalize().toLowerCase().split(/[/\\]/)) {
    if (step === '..') steps.pop();
    else if (step !== '.' && step !== '') steps.push(step);
  }
  return steps;
}

/** The files that `model` may mean by the relative `path`: the one that is there, or else all that have its name. */
export function findSideFiles(files: readonly GivenFile[], model: GivenFile, path: string): File[] {
  const wanted = stepsOf(`${model.path}/../${path}`);
  const named = files.filter((each) => stepsOf(each.path).at(-1) === wanted.at(-1));
  const there = named.filter((each) => stepsOf(each.path).join('/') === wanted.join('/'));
  return (there.length > 0 ? there : named).map(({ file }) => file);
}

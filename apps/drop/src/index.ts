// How the example and the lab take a user's files.
import type { GivenFile } from './side-files.ts';

export { findSideFiles, type GivenFile } from './side-files.ts';

const MOST_FILES = 2000;

const withoutFolders = (files: FileList): GivenFile[] => Array.from(files, (file) => ({ file, path: file.name }));

async function collect(entry: FileSystemEntry, files: GivenFile[]): Promise<void> {
  if (files.length > MOST_FILES) throw new Error(`That is over ${MOST_FILES} files. Drop only one model and its own.`);
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    files.push({ file, path: entry.fullPath });
    return;
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const readBatch = () => new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
  for (let batch = await readBatch(); batch.length > 0; batch = await readBatch()) {
    // Hidden files include the "._model.glb" that macOS leaves beside the real one.
    for (const child of batch) if (!child.name.startsWith('.')) await collect(child, files);
  }
}

async function filesOf({ items, files }: DataTransfer): Promise<GivenFile[]> {
  const entries = Array.from(items, (item) => item.webkitGetAsEntry()).filter((entry) => entry !== null);
  if (!entries.some((entry) => entry.isDirectory)) return withoutFolders(files);
  const found: GivenFile[] = [];
  for (const entry of entries) await collect(entry, found);
  return found;
}

/** Takes the files that `button` picks through `input`, and files and folders dropped anywhere on the page. */
export function listenToFiles(
  button: HTMLElement,
  input: HTMLInputElement,
  onFiles: (files: Promise<GivenFile[]>) => void,
): void {
  button.addEventListener('click', () => input.click());
  input.addEventListener('change', () => {
    if (input.files?.length) onFiles(Promise.resolve(withoutFolders(input.files)));
    // Otherwise choosing the same file again, once mended, would be no change.
    input.value = '';
  });

  const highlight = (on: boolean) => document.body.classList.toggle('dropping', on);
  addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    highlight(true);
  });
  addEventListener('dragleave', () => highlight(false));
  addEventListener('drop', (event) => {
    highlight(false);
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    onFiles(filesOf(event.dataTransfer));
  });
}

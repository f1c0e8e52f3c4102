import { element } from './element.ts';

/** Takes the files that are picked with the button, or dropped anywhere on the page. */
export function listenToFiles(onFiles: (files: File[]) => void): void {
  const input = element<HTMLInputElement>('files');
  element('open').onclick = () => input.click();
  input.onchange = () => {
    if (input.files?.length) onFiles([...input.files]);
    input.value = '';
  };

  const highlight = (on: boolean) => document.body.classList.toggle('dropping', on);
  addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    highlight(true);
  });
  addEventListener('dragleave', () => highlight(false));
  addEventListener('drop', (event) => {
    highlight(false);
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    onFiles([...event.dataTransfer.files]);
  });
}

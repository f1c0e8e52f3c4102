import { spellOutControls } from '@splitplane/assets/internal';
import { encode } from 'fast-png';

/** Markup that is safe to put in a page as it is. */
export interface Html {
  readonly markup: string;
}

type Content = Html | string | number | false | undefined | readonly Content[];

function render(content: Content): string {
  if (content === false || content === undefined) return '';
  if (typeof content === 'object') return 'markup' in content ? content.markup : content.map(render).join('');
  // A character reference would still reverse the text after it, so controls are spelt out as in the terminal.
  return spellOutControls(String(content)).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A template whose strings and numbers are escaped. Nested templates and lists of them go in as markup. */
export function html(strings: TemplateStringsArray, ...contents: Content[]): Html {
  return { markup: strings.map((text, i) => text + render(contents[i])).join('') };
}

/** RGBA pixels, top row first. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array | Uint8ClampedArray;
}

export function encodePng({ width, height, data }: Picture): Uint8Array {
  return encode({ width, height, data, channels: 4, depth: 8 });
}

/** A captioned picture, embedded in the page. Put several in a `<div class="row">` to set them side by side. */
export function figure(picture: Picture, caption: string): Html {
  const source = `data:image/png;base64,${Buffer.from(encodePng(picture)).toString('base64')}`;
  return html`<figure><img src="${source}" alt="${caption}"><figcaption>${caption}</figcaption></figure>`;
}

const STYLE = `
body { font: 16px/1.5 system-ui, sans-serif; color: #1d2330; background: #fff; max-width: 76rem; margin: 2rem auto; padding: 0 1rem; }
h1, h2 { line-height: 1.2; overflow-wrap: anywhere; }
h2 { margin-top: 2.5rem; }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: 0.3rem 0.8rem; border-bottom: 1px solid #d8dce4; text-align: right; }
th:first-child, td:first-child { text-align: left; padding-left: 0; }
.row { display: grid; grid-template-columns: repeat(auto-fit, minmax(16rem, 1fr)); gap: 1rem; margin: 1rem 0; }
figure { margin: 0; }
img, svg { max-width: 100%; height: auto; display: block; }
.halves { grid-template-columns: repeat(auto-fill, minmax(min(100%, 28rem), 1fr)); }
.key { display: flex; flex-wrap: wrap; align-items: center; gap: 0.25rem 1rem; }
.key i { display: inline-block; width: 0.9em; height: 0.9em; margin-right: 0.4em; vertical-align: -0.1em; }
img { width: 100%; }
figcaption, .note { color: #566074; font-size: 0.9rem; }
`;

/** A whole page that loads nothing and runs no script. `style` is extra CSS, never a user's text. */
export function page(title: string, body: Html, style = ''): string {
  return html`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<title>${title}</title>
<style>${{ markup: STYLE + style }}</style>
<h1>${title}</h1>
${body}
</html>
`.markup;
}

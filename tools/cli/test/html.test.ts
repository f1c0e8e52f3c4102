import { expect, it } from 'vitest';
import { html, page } from '../src/html.ts';

it.each(['202e', '202b', '2067', '200f', '061c', '001b', '2028'])('a page spells out U+%s in a name', (code) => {
  const control = String.fromCharCode(Number.parseInt(code, 16));
  const markup = page(`a${control}b`, html`<img alt="${`a${control}b`}">${[`a${control}b`]}`);
  expect(markup).not.toContain(control);
  expect(markup.split(`a\\u${code}b`)).toHaveLength(5);
});

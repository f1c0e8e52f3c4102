import { plainText } from './plain-text.ts';

/** The first few names in quotes, and how many more there are. */
export function listNames(names: readonly string[], most = 3): string {
  const shown = names.slice(0, most).map((name) => `"${plainText(name)}"`);
  if (names.length > most) shown.push(`${(names.length - most).toLocaleString('en-US')} more`);
  return new Intl.ListFormat('en-GB').format(shown);
}

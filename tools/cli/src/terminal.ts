import { messageOf, plainText, spellOutControls } from '@splitplane/assets/internal';

const MOST_NAMES = 3;

/** Prints one line on standard error and makes the command exit with status 1. */
export function printError(error: unknown): void {
  process.stderr.write(`error: ${plainText(messageOf(error))}\n`);
  process.exitCode = 1;
}

export function printWarning(text: string): void {
  process.stderr.write(`warning: ${plainText(text)}\n`);
}

export function printJson(value: unknown): void {
  process.stdout.write(`${spellOutControls(JSON.stringify(value, null, 2))}\n`);
}

/** A rounded count with thousands separators, the same in every locale. */
export function formatCount(count: number): string {
  return Math.round(count).toLocaleString('en-US');
}

/** "1 part", "2,000 parts". */
export function countOf(count: number, noun: string, plural = `${noun}s`): string {
  return `${formatCount(count)} ${Math.round(count) === 1 ? noun : plural}`;
}

/** The first few names in quotes, and how many more there are. */
export function listNames(names: readonly string[]): string {
  const quoted = names.slice(0, MOST_NAMES).map((name) => `"${name}"`);
  return quoted.join(', ') + (names.length > MOST_NAMES ? ` and ${formatCount(names.length - MOST_NAMES)} more` : '');
}

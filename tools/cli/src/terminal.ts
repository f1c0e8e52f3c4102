import { messageOf, plainText, spellOutControls } from '@splitplane/assets/internal';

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

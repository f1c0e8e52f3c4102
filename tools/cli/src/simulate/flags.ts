import type { AlgorithmOptions } from '@splitplane/hardware-model';
import { MAX_SIDE } from '@splitplane/hardware-model/internal';
import { ALGORITHMS } from '@splitplane/volumes';
import { InvalidArgumentError } from 'commander';

export type Algorithm = AlgorithmOptions['algorithm'];

export const CHOICES: string = `${ALGORITHMS.join(', ')}, all (of those volumes) or traced`;

export interface Size {
  readonly width: number;
  readonly height: number;
}

export function parseAlgorithms(text: string, earlier: readonly Algorithm[] = []): Algorithm[] {
  const named = text.split(',').flatMap((item): Algorithm[] => {
    const name = item.trim().toLowerCase();
    if (name === 'traced') return [name];
    const found = ALGORITHMS.filter((algorithm) => name === algorithm || name === 'all');
    if (found.length === 0) throw new InvalidArgumentError(`Choose from ${CHOICES}.`);
    return found;
  });
  return [...new Set([...earlier, ...named])];
}

export function parseSize(text: string): Size {
  const [width, height] = /^(\d+)[x×](\d+)$/i.exec(text.trim())?.slice(1).map(Number) ?? [0, 0];
  if (Math.min(width, height) >= 1 && Math.max(width, height) <= MAX_SIDE) return { width, height };
  throw new InvalidArgumentError(`Give a width and a height from 1 to ${MAX_SIDE}, as in 1024x768.`);
}

export function parseSeconds(text: string): number {
  const seconds = text.trim() === '' ? Number.NaN : Number(text);
  if (seconds >= 0 && Number.isFinite(seconds)) return seconds;
  throw new InvalidArgumentError('Give a number of seconds, 0 or more.');
}

/** A parser of whole numbers from `least` to `most`. */
export function parseCount(most: number, least = 1): (text: string) => number {
  return (text) => {
    const count = text.trim() === '' ? Number.NaN : Number(text);
    if (Number.isInteger(count) && count >= least && count <= most) return count;
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

export function parseIndex(text: string): number {
  if (/^\d+$/.test(text.trim())) return Number(text);
  throw new InvalidArgumentError('Give a whole number, 0 or more.');
}

import { corrupt, truncated } from '../file-errors.ts';

/** Reads a text format a word at a time. Any of LF, CRLF and CR ends a line. */
export interface Words {
  /** The next word on this line, or '' at its end. A # starts a comment, even within a word, and ends the line. */
  onLine(): string;
  /** The next word on this line or a later one, or '' at the end of the text. */
  next(): string;
  /** What is left of this line, trimmed, # and all. */
  restOfLine(): string;
  /** Skips the rest of this line and any that continue it. */
  skipLine(): void;
  /** Skips the rest of this line, even if it ends in a backslash. */
  dropLine(): void;
  /** Whether the text stops here, with no line break to finish the line. */
  breaksOff(): boolean;
  /** An error for this line, which calls the file cut short when nothing follows. */
  fault(cause: string): Error;
  /** The finite number that `word` spells. */
  toNumber(word: string): number;
}

const LF = 10;
const CR = 13;
const HASH = 35;
const BACKSLASH = 92;
/** A backslash at the end of a line joins the next line to it. */
const CONTINUATION = /\\[ \t]*(\r*\n|\r)/y;

function isBlank(code: number): boolean {
  return code <= 32 || code === 0xa0 || code === 0xfeff;
}

/** NaN unless `word` is a number. Programs run in some locales write a decimal comma. */
export function parseNumber(word: string): number {
  const value = word === '' ? Number.NaN : Number(word);
  return Number.isNaN(value) && /^[-+]?\d+,\d+(e[-+]?\d+)?$/i.test(word) ? Number(word.replace(',', '.')) : value;
}

export function readWords(text: string): Words {
  let end = text.length;
  while (end > 0 && isBlank(text.charCodeAt(end - 1))) end--;
  let at = 0;

  const atLineEnd = (): boolean => at >= end || text.charCodeAt(at) === LF || text.charCodeAt(at) === CR;
  function atContinuation(): boolean {
    // After a non-ASCII character it is the second byte of a Shift JIS, GBK or Big5 letter.
    if (text.charCodeAt(at) !== BACKSLASH || text.charCodeAt(at - 1) > 127) return false;
    CONTINUATION.lastIndex = at;
    return CONTINUATION.test(text);
  }

  function restOfLine(): string {
    let rest = '';
    let start = at;
    while (!atLineEnd()) {
      if (atContinuation()) {
        rest += `${text.slice(start, at)} `;
        start = at = CONTINUATION.lastIndex;
      } else at++;
    }
    return (rest + text.slice(start, at)).trim();
  }

  function dropLine(): void {
    while (!atLineEnd()) at++;
  }

  function onLine(): string {
    while (!atLineEnd()) {
      if (isBlank(text.charCodeAt(at))) at++;
      else if (atContinuation()) at = CONTINUATION.lastIndex;
      else break;
    }
    if (text.charCodeAt(at) === HASH) dropLine();
    const start = at;
    while (at < end && !isBlank(text.charCodeAt(at)) && text.charCodeAt(at) !== HASH && !atContinuation()) at++;
    return text.slice(start, at);
  }

  function fault(cause: string): Error {
    let line = 1;
    for (const _ of text.slice(0, at).matchAll(/\r*\n|\r/g)) line++;
    return (at >= end ? truncated : corrupt)(`line ${line} ${cause}`);
  }

  // No text format has NUL characters, but a damaged disk or an interrupted download leaves runs of them.
  const hole = text.indexOf('\0\0\0\0');
  if (hole >= 0 && hole < end) throw corrupt('it holds binary data where text should be');

  return {
    onLine,
    restOfLine,
    dropLine,
    fault,
    breaksOff: () => at >= end && !/[\r\n]/.test(text.slice(end)),
    skipLine() {
      while (onLine());
    },
    next() {
      for (; at < end; at++) {
        const word = onLine();
        if (word) return word;
      }
      return '';
    },
    toNumber(word) {
      const value = parseNumber(word);
      if (Number.isFinite(value)) return value;
      throw fault(word ? `has "${word.slice(0, 40)}" where a number should be` : 'lacks a number');
    },
  };
}

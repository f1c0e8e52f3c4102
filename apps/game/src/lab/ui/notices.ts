import { element } from '../../page/element.ts';

/** Work in progress, most urgent first. */
const TOPICS = ['context', 'opening', 'preparing', 'counting'] as const;

export interface Notices {
  /** Says what is going on over the picture. No text means that it has ended. */
  status(topic: (typeof TOPICS)[number], text?: string): void;
  /** Shows an error until it is dismissed. None takes it away. */
  problem(error?: unknown): void;
}

export function createNotices(): Notices {
  const texts: (string | undefined)[] = [];
  function problem(error?: unknown): void {
    element('#problem').hidden = error === undefined;
    element('#problem p').textContent = error instanceof Error ? error.message : `${error ?? ''}`;
  }
  element('#problem button').addEventListener('click', () => problem());
  return {
    problem,
    status(topic, text) {
      texts[TOPICS.indexOf(topic)] = text;
      element('#status').textContent = texts.find(Boolean) ?? '';
    },
  };
}

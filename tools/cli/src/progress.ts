import { plainText } from '@splitplane/assets/internal';
import cliProgress from 'cli-progress';

export interface Progress {
  /** Adds `steps`, which may be a fraction, to what is done. */
  advance(steps?: number): void;
  /** Takes the bar off the screen while `print` writes. */
  interrupt(print: () => void): void;
  /** Erases the bar. */
  stop(): void;
}

/** A progress bar on standard error. It shows only on a terminal, so logs and pipes stay clean. */
export function startProgress(label: string, total: number): Progress {
  const bar = new cliProgress.SingleBar(
    {
      format: '{label} {bar} {percentage}%',
      barsize: 30,
      clearOnComplete: true,
      linewrap: true,
      stream: process.stderr,
    },
    cliProgress.Presets.shades_classic,
  );
  const payload = { label: plainText(label) };
  let done = 0;
  bar.start(total, done, payload);
  return {
    advance(steps = 1) {
      done += steps;
      bar.update(done);
    },
    interrupt(print) {
      bar.stop();
      print();
      bar.start(total, done, payload);
    },
    stop: () => bar.stop(),
  };
}

import { parentPort, Worker } from 'node:worker_threads';
import { messageOf } from '@splitplane/assets/internal';

type Advance = (steps: number) => void;

/** Work that can run on another thread. Its input and output must survive structured cloning. */
export interface Task<Input, Output> {
  readonly name: string;
  run(input: Input, advance: Advance): Output | Promise<Output>;
}

export interface Pool {
  /** Queues a task. `onAdvance` hears the task's calls to `advance`. */
  run<Input, Output>(task: Task<Input, Output>, input: Input, onAdvance?: Advance): Promise<Output>;
  /** Ends the threads. Tasks still queued or running never settle. */
  dispose(): Promise<void>;
}

type Reply = { steps: number } | { output: unknown } | { error: string };

const tasks = new Map<string, Task<unknown, unknown>>();

/** Call at the top level of a module that main.ts imports, so that every thread knows the task. */
export function defineTask<Input, Output>(name: string, run: Task<Input, Output>['run']): Task<Input, Output> {
  const task = { name, run };
  tasks.set(name, task);
  return task;
}

/** The worker's side of the pool. */
export function serveTasks(): void {
  const reply = (message: Reply): void => parentPort?.postMessage(message);
  parentPort?.on('message', async ({ name, input }) => {
    try {
      const task = tasks.get(name);
      if (!task) throw new Error(`The task "${name}" is not defined in any module that main.ts imports.`);
      reply({ output: await task.run(input, (steps) => reply({ steps })) });
    } catch (error) {
      reply({ error: messageOf(error) });
    }
  });
}

function startWorker(): Worker {
  if (!import.meta.url.endsWith('.ts')) return new Worker(process.argv[1]);
  // From source, each thread must register the TypeScript loader for itself.
  const loader = JSON.stringify(import.meta.resolve('tsx/esm/api'));
  const entry = JSON.stringify(import.meta.url.replace(/pool\.ts$/, 'main.ts'));
  const boot = `import(${loader}).then((tsx) => { tsx.register(); return import(${entry}); })`;
  return new Worker(boot, { eval: true, execArgv: [] });
}

/** Runs up to `size` tasks at once, on threads started as needed. With a size of 1, this thread does the work. */
export function createPool(size: number): Pool {
  const workers = new Set<Worker>();
  const idle: Worker[] = [];
  const waiting: (() => void)[] = [];
  let running = 0;

  function runOnWorker(name: string, input: unknown, onAdvance: Advance): Promise<unknown> {
    const worker = idle.pop() ?? startWorker();
    workers.add(worker);
    return new Promise((resolve, reject) => {
      const onError = (error: NodeJS.ErrnoException): void =>
        reject(
          error.code === 'ERR_WORKER_OUT_OF_MEMORY'
            ? new Error('out of memory. Use fewer jobs or a smaller model.')
            : error,
        );
      const onMessage = (reply: Reply): void => {
        if ('steps' in reply) {
          onAdvance(reply.steps);
          return;
        }
        idle.push(worker.off('message', onMessage).off('error', onError));
        if ('error' in reply) reject(new Error(reply.error));
        else resolve(reply.output);
      };
      worker.on('message', onMessage).on('error', onError).postMessage({ name, input });
    });
  }

  return {
    async run<Input, Output>(task: Task<Input, Output>, input: Input, onAdvance: Advance = () => {}) {
      if (running < size) running++;
      else await new Promise<void>((resolve) => waiting.push(resolve));
      try {
        return size === 1
          ? await task.run(input, onAdvance)
          : ((await runOnWorker(task.name, input, onAdvance)) as Output);
      } finally {
        const next = waiting.shift();
        if (next) next();
        else running--;
      }
    },
    async dispose() {
      waiting.length = 0;
      await Promise.all([...workers].map((worker) => worker.terminate()));
    },
  };
}

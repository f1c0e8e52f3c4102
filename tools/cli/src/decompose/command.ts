import { availableParallelism } from 'node:os';
import { messageOf, plainText } from '@splitplane/assets/internal';
import { DECOMPOSE_DEFAULTS } from '@splitplane/split-planes';
import { MOST_TOLERANCE } from '@splitplane/split-planes/internal';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { createOutputCheck, writeFileAtomically } from '../files.ts';
import { createPool } from '../pool.ts';
import { startProgress } from '../progress.ts';
import { parseCount } from '../simulate/flags.ts';
import { countOf, printError, printJson, printWarning } from '../terminal.ts';
import { decomposeFile } from './decompose-file.ts';
import type { FileResult } from './file-result.ts';
import { type Failure, type FilePlan, type Format, planFiles } from './plan-files.ts';
import { renderReport } from './report.ts';
import { describe } from './summary.ts';

interface Flags {
  readonly output: string;
  readonly format: Format;
  readonly overwrite?: boolean;
  readonly tolerance?: number;
  readonly maxParts: number;
  readonly minGain: number;
  readonly views?: number;
  readonly measure: boolean;
  readonly jobs?: number;
  readonly report?: string;
  readonly json?: boolean;
}

type Outcome = FileResult | Failure;

export function addDecomposeCommand(program: Command): void {
  const { maxParts, minGain } = DECOMPOSE_DEFAULTS;
  program
    .command('decompose')
    .description("Store in glTF what makes models' shadows cheaper: their parts, and with --tolerance lighter meshes.")
    .argument('<inputs...>', 'glTF, GLB, OBJ, STL or PLY files, or folders of them')
    .requiredOption('-o, --output <path>', 'a .glb or .gltf file, or a folder')
    .addOption(
      new Option('--format <format>', 'of the files written to a folder').choices(['glb', 'gltf']).default('glb'),
    )
    .option('--overwrite', 'let an output replace its own input')
    .option(
      '--tolerance <share>',
      "store shadow meshes within this share of each mesh's size, such as 0.005",
      parseShare(MOST_TOLERANCE),
    )
    .option('--max-parts <count>', 'the most parts to cut one mesh into', parseCount(65_536), maxParts)
    .option('--min-gain <share>', "the share of a mesh's cost that one more part must save", parseShare(1), minGain)
    .option('--views <count>', 'views to measure the gain on (default: 8, fewer for large scenes)', parseCount(1000))
    .addOption(new Option('--no-measure', 'do not measure the gain').conflicts(['views', 'report']))
    .option('-j, --jobs <count>', 'threads to use (default: one a core)', parseCount(256))
    .option('--report <out.html>', 'write a page with the shadows before and after, the parts, and heat maps')
    .option('--json', 'print JSON in place of words')
    .action(runDecompose);
}

function parseShare(most: number): (text: string) => number {
  return (text) => {
    const share = Number(text);
    if (text.trim() !== '' && share >= 0 && share <= most) return share;
    throw new InvalidArgumentError(`Give a number from 0 to ${most}.`);
  };
}

async function runDecompose(inputs: string[], flags: Flags): Promise<void> {
  const { plans, failures, warnings } = planFiles(inputs, flags.output, flags.format);
  const checkOutput = createOutputCheck(plans.map(({ input }) => input));
  if (flags.report !== undefined) checkOutput(flags.report);
  for (const { error } of failures) printError(error);
  for (const warning of warnings) printWarning(warning);

  const jobs = flags.jobs ?? availableParallelism();
  const pool = createPool(Math.max(1, Math.min(jobs, plans.length)));
  const progress = startProgress('Decomposing', plans.length);
  const settings = {
    options: { maxParts: flags.maxParts, minGain: flags.minGain },
    tolerance: flags.tolerance,
    views: flags.measure ? flags.views : 0,
    threads: plans.length === 1 ? jobs : 1,
    pictures: flags.report !== undefined,
  };
  async function run(plan: FilePlan): Promise<Outcome> {
    let done = 0;
    const advance = (share: number): void => {
      done += share;
      progress.advance(share);
    };
    let outcome: Outcome;
    try {
      checkOutput(plan.output, plan.input, flags.overwrite);
      outcome = await pool.run(decomposeFile, { ...plan, ...settings }, advance);
    } catch (error) {
      const message = messageOf(error);
      outcome = {
        input: plan.input,
        error: message.startsWith(`${plan.input}: `) ? message : `${plan.input}: ${message}`,
      };
    }
    advance(1 - done);
    progress.interrupt(() => printOutcome(outcome, flags.json));
    return outcome;
  }
  const outcomes: Outcome[] = [...failures, ...(await Promise.all(plans.map(run)))];
  progress.stop();
  await pool.dispose();

  const failed = outcomes.filter((outcome) => 'error' in outcome).length;
  if (flags.json) printJson({ results: outcomes.map((outcome) => ({ ...outcome, pictures: undefined })), failed });
  else if (outcomes.length > 1)
    process.stdout.write(`${countOf(outcomes.length - failed, 'file')} written, ${failed} failed.\n`);
  if (flags.report !== undefined && failed < outcomes.length) writeFileAtomically(flags.report, renderReport(outcomes));
}

function printOutcome(outcome: Outcome, json: boolean | undefined): void {
  if ('error' in outcome) {
    printError(outcome.error);
    return;
  }
  for (const warning of outcome.warnings) printWarning(`${outcome.input}: ${warning}`);
  if (!json) process.stdout.write(`${plainText(`${outcome.input} -> ${outcome.output}`)}\n${describe(outcome)}`);
}

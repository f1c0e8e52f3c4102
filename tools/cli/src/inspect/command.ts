import { namingFile, plainText, readSceneAtRest } from '@splitplane/assets/internal';
import type { Command } from 'commander';
import { openModel } from '../files.ts';
import { printJson, printWarning } from '../terminal.ts';
import { describe } from './describe.ts';
import { inspectScene } from './inspect-scene.ts';

export function addInspectCommand(program: Command): void {
  program
    .command('inspect')
    .description("Report a model's health and what its shadow costs.")
    .argument('<file>', 'a glTF, GLB, OBJ, STL or PLY file')
    .option('--json', 'print JSON in place of words')
    .action(async (file: string, { json }: { json?: boolean }) => {
      const scene = await readSceneAtRest(...(await openModel(file)));
      const inspection = await namingFile(file, () => inspectScene(scene));
      if (json) return printJson(inspection);
      process.stdout.write(`${plainText(file)}\n${describe(inspection)}`);
      for (const warning of inspection.warnings) printWarning(warning);
    });
}

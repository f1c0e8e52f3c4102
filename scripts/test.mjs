// Runs every package's tests through turbo and prints their total.
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { install, root, runWithPnpm } from './workspace.mjs';

install();
const reports = ['packages', 'apps', 'tools'].flatMap((group) =>
  readdirSync(join(root, group)).map((name) => join(root, group, name, '.reports', 'test.json')),
);
for (const report of reports) rmSync(report, { force: true });
const status = runWithPnpm('turbo', ['run', 'test', '--concurrency=2', '--continue', ...process.argv.slice(2)]);

let passed = 0;
let failed = 0;
for (const report of reports.filter(existsSync)) {
  const { numPassedTests, numTotalTests } = JSON.parse(readFileSync(report, 'utf8'));
  passed += numPassedTests;
  failed += numTotalTests - numPassedTests;
}
// A suite that crashes before it reports still counts as a failure.
if (status !== 0) failed ||= 1;
console.log(`${passed} passed, ${failed} failed`);
process.exit(failed === 0 ? 0 : 1);

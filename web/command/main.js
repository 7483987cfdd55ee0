#!/usr/bin/env node
// The command. The module works in a second thread, which runs this same file, so that this one is free to show progress.
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import manifest from '../../package.json' with { type: 'json' };
import { checkOutputs, copiesIn, readInputs, writeOutputs } from './files.js';
import { parse, UsageError } from './flags.js';
import { HELP, USAGE } from './help.js';
import { make } from './make.js';
import { complain, printable, withProgress } from './terminal.js';

/**
 * @param {Parameters<typeof make>[0]} job
 * @param {(words: string) => void} report
 * @returns {ReturnType<typeof make>}
 */
function makeInWorker(job, report) {
  const worker = new Worker(new URL(import.meta.url), { workerData: job });
  return new Promise((resolve, reject) => {
    worker.on('message', (message) => (typeof message === 'string' ? report(message) : resolve(message)));
    worker.on('error', reject);
  });
}

/** @param {string[]} args */
async function run(args) {
  if (args.length === 0) throw new UsageError(USAGE);
  const request = parse(args);
  if (request.help) return process.stdout.write(HELP);
  if (request.version) return process.stdout.write(`${manifest.version}\n`);
  if (!request.hasInput) return writeOutputs(copiesIn(request.copyTo));

  checkOutputs(request);
  const files = await readInputs(request);
  const { texts, notes, summary } = await withProgress((report) => makeInWorker({ request, files }, report));
  if (!request.quiet) for (const note of notes) complain(note);
  for (const line of summary) process.stdout.write(`${printable(line)}\n`);
  await writeOutputs([...request.outputs.map(({ path }, i) => ({ path, bytes: texts[i] })), ...copiesIn(request.copyTo)]);
}

/** @param {NodeJS.ErrnoException} error */
function fail(error) {
  // A reader such as head has seen enough.
  if (error.code === 'EPIPE') return;
  for (const line of [error.message, ...(Array.isArray(error.cause) ? error.cause : [])]) complain(line);
  if (error instanceof UsageError) complain('For the flags and some examples, run emptycircle --help.');
  process.exitCode = error instanceof UsageError ? 2 : 1;
}

if (isMainThread) {
  process.stdout.on('error', fail);
  await run(process.argv.slice(2)).catch(fail);
} else {
  const made = await make(workerData, (words) => parentPort?.postMessage(words));
  parentPort?.postMessage(
    made,
    made.texts.map(({ buffer }) => buffer),
  );
}

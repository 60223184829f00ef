// The `waybill` command. It exits with 0 when done, 1 for bad input and 2 for bad usage.

import { InputError } from '../base/errors.ts';
import { Arguments, UsageError } from './arguments.ts';
import { VERBS } from './commands.ts';

const USAGE = ['Usage:', ...Object.values(VERBS).map((verb) => `  waybill ${verb.usage}`)].join('\n');

async function dispatch(args: string[]): Promise<void> {
  if (args.includes('--help') || args.includes('-h') || args[0] === 'help') return console.log(USAGE);
  const words = args.length === 0 || args[0].startsWith('-') ? ['play', ...args] : args;
  const length = words[0] === 'pak' ? 2 : 1;
  const name = words.slice(0, length).join(' ');
  if (!Object.hasOwn(VERBS, name)) throw new UsageError(`Unknown command '${name}'.`);
  await VERBS[name].run(new Arguments(words.slice(length), VERBS[name]));
}

// A reader such as `head` may close the pipe before everything is written.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await dispatch(process.argv.slice(2));
} catch (error) {
  if (!(error instanceof InputError || error instanceof UsageError)) throw error;
  console.error(`waybill: ${error.message}`);
  if (error instanceof UsageError) console.error(USAGE);
  process.exitCode = error instanceof UsageError ? 2 : 1;
}

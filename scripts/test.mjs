// Usage: npm test [-- --all]. Runs every check, setting up whatever is missing, and ends with one count for them all.
// A suite that this machine cannot run is named with the reason; with --all it fails.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { parseArgs, stripVTControlCharacters } from 'node:util';
import { ensureDependencies, npmCommand } from './lib/dependencies.mjs';
import { main, ROOT, UNAVAILABLE } from './lib/project.mjs';

/** Each of these counts as one test. */
const CHECKS = ['lint', 'types', 'build'];
/** Each of these prints mocha's summary. */
const SUITES = ['test:unit', 'test:install', 'test:integration', 'test:e2e'];
/** These need only the source and one core each, so they run side by side. The rest pack it, or drive an editor. */
const LANES = [
  ['lint', 'types'],
  ['build', 'test:unit'],
];

await main(async () => {
  const { values: flags } = parseArgs({ options: { all: { type: 'boolean' } } });
  ensureDependencies();
  const results = (await Promise.all(LANES.map(runInTurn))).flat();
  results.push(...(await runInTurn(SUITES.filter((script) => !LANES.flat().includes(script)))));

  const ran = results.filter(({ whyNot }) => !whyNot);
  const notRun = results.filter(({ whyNot }) => whyNot);
  console.log();
  for (const { script, passed, failed, failures = [] } of ran) {
    console.log(`${failed > 0 ? 'FAIL' : 'ok  '} ${script.padEnd(18)}${passed} of ${passed + failed}`);
    for (const failure of failures) console.log(`       ${failure}`);
  }
  const total = (field) => ran.reduce((sum, result) => sum + result[field], 0);
  console.log(`\n${total('passed')} passed, ${total('failed')} failed`);
  for (const { script, whyNot } of notRun) console.log(`Not run: ${script}, because ${whyNot}`);
  process.exitCode = total('failed') > 0 || (flags.all && notRun.length > 0) ? 1 : 0;
});

async function runInTurn(scripts) {
  const results = [];
  for (const script of scripts) results.push({ script, ...(await runScript(script)) });
  return results;
}

async function runScript(script) {
  const child = spawn(...npmCommand(['run', script]), { cwd: ROOT, stdio: ['ignore', 'pipe', 'inherit'] });
  let output = '';
  child.stdout.on('data', (chunk) => {
    output += chunk;
    process.stdout.write(chunk);
  });
  const [status] = await once(child, 'close');
  if (CHECKS.includes(script)) return status === 0 ? { passed: 1, failed: 0 } : { passed: 0, failed: 1 };
  const whyNot = output.split(UNAVAILABLE.prefix)[1]?.trim();
  if (status === UNAVAILABLE.status && whyNot) return { whyNot };

  const [passed, failed] = ['passing', 'failing'].map((word) => lastCount(output, word));
  // A suite that crashed or ran nothing has failed, even if no test says so.
  if (status === 0 && passed > 0) return { passed, failed };
  return { passed, failed: Math.max(failed, 1), failures: failuresIn(output) };
}

/** Each failed test's title and the first line of its error, from the list that follows mocha's count. */
function failuresIn(output) {
  const [, list = ''] = stripVTControlCharacters(output).split(/^ {2}\d+ failing$/m);
  const entries = list.matchAll(/^ {2}\d+\) ([^]*?:)\n+ +(.*)/gm);
  return Array.from(entries, ([, title, error]) => `${title.replace(/\s+/g, ' ')} ${error}`.slice(0, 300));
}

function lastCount(output, word) {
  const lines = stripVTControlCharacters(output).matchAll(new RegExp(`^ {2}(\\d+) ${word}`, 'gm'));
  return Number([...lines].at(-1)?.[1] ?? 0);
}

// Builds the extension for debugging, and again whenever its source changes. .vscode/tasks.json reads these lines.
import { watch } from 'node:fs';
import path from 'node:path';
import { bundleExtension } from './lib/bundles.mjs';
import { ensureDependencies } from './lib/dependencies.mjs';
import { main, ROOT } from './lib/project.mjs';

/** One save is several events. */
const SETTLE_MS = 100;

let building = Promise.resolve();
let timer;

await main(() => {
  ensureDependencies();
  for (const folder of ['src', 'webview']) watch(path.join(ROOT, folder), { recursive: true }, buildSoon);
  buildSoon();
});

function buildSoon() {
  clearTimeout(timer);
  timer = setTimeout(() => (building = building.then(build)), SETTLE_MS);
}

async function build() {
  console.log('Building …');
  try {
    await bundleExtension({ debug: true });
  } catch (error) {
    if (!error.errors) throw error;
    for (const { location, text } of error.errors.filter((each) => each.location)) {
      console.log(`${location.file}:${location.line}:${location.column + 1}: error: ${text}`);
    }
  }
  console.log('Watching for changes.');
}

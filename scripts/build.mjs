// Usage: node scripts/build.mjs [--library | --extension] [--debug]. Bundles both, or just one, into dist/.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { writeDeclarations } from './lib/declarations.mjs';
import { thirdPartyNotices } from './lib/notices.mjs';
import { ensureDependencies, main, ROOT } from './lib/project.mjs';

const { values: flags } = parseArgs({
  options: { library: { type: 'boolean' }, extension: { type: 'boolean' }, debug: { type: 'boolean' } },
});
// minifySyntax inlines constants such as NONE in the solver's loops.
const node = { platform: 'node', target: 'node20', format: 'cjs', minifySyntax: !flags.debug };
const browser = { platform: 'browser', target: 'es2022', format: 'iife', minify: !flags.debug };
const host = { format: 'cjs', external: ['vscode'] };

await main(async () => {
  // The library is built by npm itself, in the middle of installing.
  if (!flags.library) ensureDependencies();
  const results = await Promise.all([
    ...(flags.extension ? [] : library()),
    ...(flags.library ? [] : extension()),
  ]);
  const notices = thirdPartyNotices(results.flat().map((result) => result.metafile));
  writeFileSync(path.join(ROOT, 'dist/THIRD-PARTY-NOTICES.txt'), notices);
  if (!flags.extension) await writeDeclarations();
});

function library() {
  return [
    bundle('src/library/index.ts', 'dist/index.js', node),
    bundle('src/library/index.ts', 'dist/index.mjs', { ...node, format: 'esm' }),
    bundle('src/cli/main.ts', 'dist/cli.js', node),
  ];
}

function extension() {
  return [
    bundle('src/extension/main.ts', 'dist/extension.js', { ...node, ...host }),
    bundle('src/worker/main.ts', 'dist/worker.js', node),
    webExtension(),
    bundle('webview/main.ts', 'dist/webview/main.js', { ...browser, loader: { '.ttf': 'dataurl' } }),
    bundle('webview/layout/worker.ts', 'dist/webview/layoutWorker.js', browser),
  ];
}

/** A web extension is one file, so its worker goes inside it as text. `x.web.ts` stands in for `x.ts`. */
async function webExtension() {
  const inMemory = { ...browser, write: false, sourcemap: false };
  const worker = await bundle('src/worker/main.web.ts', 'dist/web/worker.js', inMemory);
  const extension = await bundle('src/extension/main.ts', 'dist/web/extension.js', {
    ...browser,
    ...host,
    resolveExtensions: ['.web.ts', '.ts', '.js'],
    define: { WORKER_SOURCE: JSON.stringify(worker.outputFiles[0].text) },
  });
  return [worker, extension];
}

async function bundle(entry, outfile, options) {
  const esbuild = await import('esbuild');
  const shared = { absWorkingDir: ROOT, bundle: true, metafile: true, logLevel: 'warning' };
  return esbuild.build({ ...shared, sourcemap: flags.debug, entryPoints: [entry], outfile, ...options });
}

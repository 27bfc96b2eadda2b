// Usage: node scripts/build.mjs [--library | --extension] [--debug]. Bundles both, or just one, into dist/.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { bundleExtension, bundleLibrary } from './lib/bundles.mjs';
import { writeDeclarations } from './lib/declarations.mjs';
import { ensureDependencies } from './lib/dependencies.mjs';
import { thirdPartyNotices } from './lib/notices.mjs';
import { main, ROOT } from './lib/project.mjs';

const { values: flags } = parseArgs({
  options: { library: { type: 'boolean' }, extension: { type: 'boolean' }, debug: { type: 'boolean' } },
});

await main(async () => {
  // The library is built by npm itself, in the middle of installing.
  if (!flags.library) ensureDependencies();
  const results = await Promise.all([
    flags.extension ? [] : bundleLibrary(flags),
    flags.library ? [] : bundleExtension(flags),
  ]);
  const notices = thirdPartyNotices(results.flat().map((result) => result.metafile));
  writeFileSync(path.join(ROOT, 'dist/THIRD-PARTY-NOTICES.txt'), notices);
  if (!flags.extension) await writeDeclarations();
});

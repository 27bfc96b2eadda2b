import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from './project.mjs';

/** Each entry's types as one file with no imports, so that they hold under every module resolution. */
export async function writeDeclarations() {
  const { generateDtsBundle } = await import('dts-bundle-generator');
  const entries = ['index', 'edmondsBlossom'].map((name) => ({
    filePath: path.join(ROOT, `src/library/${name}.ts`),
    output: { noBanner: true, exportReferencedTypes: false },
  }));
  const [library, blossom] = generateDtsBundle(entries, {
    preferredConfigPath: path.join(ROOT, 'tsconfig.json'),
  });
  const files = {
    'index.d.ts': library,
    'index.d.mts': library,
    'edmonds-blossom.d.ts': asWholeModule(blossom),
    'edmonds-blossom.d.mts': blossom,
  };
  mkdirSync(path.join(ROOT, 'dist/types'), { recursive: true });
  for (const [name, types] of Object.entries(files))
    writeFileSync(path.join(ROOT, 'dist/types', name), types);
}

/** Under `require` the default export is the module. */
function asWholeModule(types) {
  return types.replace(/export \{\s*(\w+) as default,?\s*\};[^]*/, 'export = $1;\n');
}

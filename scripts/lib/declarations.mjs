import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from './project.mjs';

/** The library's types as one file with no imports, so that it holds under every module resolution. */
export async function writeDeclarations() {
  const { generateDtsBundle } = await import('dts-bundle-generator');
  const entry = {
    filePath: path.join(ROOT, 'src/library/index.ts'),
    output: { noBanner: true, exportReferencedTypes: false },
  };
  const [types] = generateDtsBundle([entry], { preferredConfigPath: path.join(ROOT, 'tsconfig.json') });
  mkdirSync(path.join(ROOT, 'dist/types'), { recursive: true });
  for (const name of ['index.d.ts', 'index.d.mts']) writeFileSync(path.join(ROOT, 'dist/types', name), types);
}

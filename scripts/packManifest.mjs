// Usage: node scripts/packManifest.mjs library|restore. npm runs it before and after packing.
// package.json is the extension's manifest too, and what it says of the extension is false of the npm package.
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { CACHE, ROOT } from './lib/project.mjs';

const MANIFEST = path.join(ROOT, 'package.json');
const SAVED = path.join(CACHE, 'package.saved.json');
const EXTENSION_FIELDS = [
  'displayName',
  'categories',
  'browser',
  'icon',
  'activationEvents',
  'capabilities',
  'contributes',
];

if (process.argv[2] === 'restore') copyFileSync(SAVED, MANIFEST);
else writeLibraryManifest();

function writeLibraryManifest() {
  const manifest = JSON.parse(readFileSync(MANIFEST, 'utf8'));
  // After an interrupted pack it is already the library's, and the saved one is the true one.
  if (!manifest.contributes) return;
  mkdirSync(CACHE, { recursive: true });
  copyFileSync(MANIFEST, SAVED);
  for (const field of EXTENSION_FIELDS) delete manifest[field];
  delete manifest.engines.vscode;
  manifest.main = manifest.exports['.'].require.default;
  writeFileSync(MANIFEST, `${JSON.stringify(manifest, null, 2)}\n`);
}

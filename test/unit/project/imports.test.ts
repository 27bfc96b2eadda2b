import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import path from 'node:path';
import ts from 'typescript';
import { ROOT } from '../../../scripts/lib/project.mjs';

const read = (file: string) => readFileSync(path.join(ROOT, file), 'utf8');

function importedPackages() {
  const files = ['src', 'webview', 'test', 'bench', 'scripts'].flatMap((folder) =>
    readdirSync(path.join(ROOT, folder), { recursive: true, encoding: 'utf8' }).map((file) =>
      path.join(folder, file),
    ),
  );
  const specifiers = [...files, 'eslint.config.mjs']
    .filter((file) => /\.(ts|mjs)$/.test(file))
    .flatMap((file) => ts.preProcessFile(read(file), true, true).importedFiles)
    .map(({ fileName }) => fileName)
    .filter((name) => !name.startsWith('.') && !isBuiltin(name));
  return new Set(specifiers.map((name) => /^(@[^/]+\/)?[^/]+/.exec(name)[0]));
}

describe('package.json', () => {
  it('declares every package that is imported', () => {
    const { devDependencies } = JSON.parse(read('package.json'));
    const undeclared = [...importedPackages()].filter((name) => !(name in devDependencies));
    // The editor itself provides that one.
    assert.deepEqual(undeclared, ['vscode']);
  });
});

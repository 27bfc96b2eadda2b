import assert from 'node:assert/strict';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { missingPackages } from '../../../scripts/lib/dependencies.mjs';
import { damageIn, writeInventory } from '../../../scripts/lib/inventory.mjs';
import { makeScratchFolder, retried } from '../../../scripts/lib/project.mjs';

describe('setting up', () => {
  let folder: string;
  beforeEach(() => (folder = makeScratchFolder()));
  afterEach(() => rmSync(folder, { recursive: true }));

  function write(file: string, content: unknown) {
    mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
    writeFileSync(path.join(folder, file), JSON.stringify(content));
  }

  it('trusts a cache only while it is whole', () => {
    write('lib/native.node', 'compiled');
    assert.match(damageIn(folder), /not installed to the end/);
    writeInventory(folder);
    write('added.log', 'harmless');
    assert.equal(damageIn(folder), undefined);
    write('lib/native.node', 'cut');
    assert.match(damageIn(folder), /native\.node is missing or has changed/);
    rmSync(path.join(folder, 'lib'), { recursive: true });
    assert.match(damageIn(folder), /native\.node is missing or has changed/);
  });

  it('finds the packages that are missing or outdated, but not those of another system', () => {
    const builtFor = (os: string) => ({ version: '1.0.0', optional: true, os: [os], cpu: [process.arch] });
    const packages = {
      '': { version: '0.1.0' },
      'node_modules/present': { version: '1.0.0' },
      'node_modules/outdated': { version: '2.0.0' },
      'node_modules/absent': { version: '1.0.0' },
      'node_modules/ours': builtFor(process.platform),
      'node_modules/theirs': builtFor('aix'),
    };
    write('package-lock.json', { packages });
    for (const name of ['present', 'outdated'])
      write(`node_modules/${name}/package.json`, { version: '1.0.0' });
    assert.deepEqual(missingPackages(folder), [
      'node_modules/outdated',
      'node_modules/absent',
      'node_modules/ours',
    ]);
  });

  it('tries a download again, and gives up with the last failure', () => {
    const failing = (failures: number) => {
      let tries = 0;
      return () => (++tries > failures ? tries : assert.fail(`Dropped connection ${tries}.`));
    };
    assert.equal(retried(failing(2), [0, 0]), 3);
    assert.throws(() => retried(failing(3), [0, 0]), /Dropped connection 3/);
  });
});

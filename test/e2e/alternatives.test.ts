import assert from 'node:assert/strict';
import fs from 'node:fs';

import { useWorkbench } from '../harness/workbench';
import { organiserPage } from './organiserPage';

const FILES = {
  'projects.csv': fs.readFileSync('test/fixtures/readings/wrong-column.csv', 'utf8'),
  'club.csv': 'First name,Last name,Age\nAnn,Lee,30\nAnn,Ray,41\n',
};

describe('other ways to read a table', () => {
  const wb = useWorkbench({ files: FILES, viewport: { width: 1280, height: 720 } });
  const { find, control, reads, compute } = organiserPage(wb);
  afterEach(() => wb().reset());

  it('are each one click away', async () => {
    await compute('projects.csv');
    await reads('#alternatives', /Student with Project ID: Lia Moor – P-07/);
    await find('#alternatives .alternative').first().click();
    await reads('#plan', /^Pairs from Student and Project ID/);
    assert.equal(await find('#alternatives .alternative').count(), 0);
  });

  it('show both columns of a joined name as used', async () => {
    await compute('club.csv');
    await reads('#plan', /^2 people, from the columns First name \+ Last name/);
    await find('#reading-line').click();
    assert.equal(await control('Use of Last name').locator('option:checked').innerText(), 'Name');
  });
});

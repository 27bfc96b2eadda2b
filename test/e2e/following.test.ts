import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { useWorkbench } from '../harness/workbench';

describe('a preview whose file has no tab', () => {
  const workbench = useWorkbench({
    files: {
      'people.csv': 'From,To\nAna,Ben\n',
      'saved.csv': 'From,To\nAna,Ben\n',
      'drawn.graph': 'a b\n',
      'packed [1].txt.gz': gzipSync('a b\n'),
    },
  });
  afterEach(() => workbench().reset());

  const shows = (text: string) => workbench().preview.locator('#summary').getByText(text).waitFor();
  const onDisk = (name: string) => path.join(workbench().workspace, name);
  async function previewAndClose(name: string) {
    await workbench().openFile(name);
    await workbench().runCommand('Graph: Open Preview to the Side');
    await shows('1 pair');
    const tab = workbench().page.locator(`.tab[data-resource-name="${name}"]`);
    await tab.click({ button: 'middle' });
    await tab.waitFor({ state: 'detached' });
  }

  it('follows a table that is reopened and edited', async () => {
    await previewAndClose('people.csv');
    await workbench().runCommand('View: New Editor Group to the Left');
    await workbench().openFile('people.csv');
    await workbench().typeAtEnd('Cy,Di\n');
    await shows('2 pairs');
  });

  it('makes the first edit in the picture', async () => {
    await previewAndClose('drawn.graph');
    const { preview } = workbench();
    await preview.getByRole('button', { name: /^Edit/ }).click();
    await preview.locator('#stage').dblclick({ position: { x: 60, y: 60 } });
    await shows('3 vertices');
    // VS Code opens a tab for unsaved text a moment later, which must not fall into the next test.
    await workbench().page.locator('.tab.dirty[data-resource-name="drawn.graph"]').waitFor();
  });

  it('follows a text file on disk, and says when it is gone', async () => {
    await previewAndClose('saved.csv');
    fs.appendFileSync(onDisk('saved.csv'), 'Cy,Di\n');
    await shows('2 pairs');
    fs.rmSync(onDisk('saved.csv'));
    await workbench().preview.locator('#banner').getByText('no longer there').waitFor();
    assert.equal(await workbench().notification('saved.csv').count(), 0);
    fs.writeFileSync(onDisk('saved.csv'), 'From,To\nAna,Ben\nCy,Di\nEd,Flo\n');
    await shows('3 pairs');
  });

  it('follows a file that is never opened as text', async () => {
    await workbench().computeFromExplorer('packed [1].txt.gz');
    await shows('1 pair');
    fs.writeFileSync(onDisk('packed [1].txt.gz'), gzipSync('a b\nc d\n'));
    await shows('2 pairs');
  });
});

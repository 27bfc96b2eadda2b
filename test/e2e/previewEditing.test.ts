import assert from 'node:assert/strict';
import { eventually } from '../harness/eventually';
import { openPreview, waitForPicture } from '../harness/pictures';
import { useWorkbench } from '../harness/workbench';
import { assertNear, assertUnmoved, previewPage } from './previewPage';

const TEXT = '# a path\na b\nb c\nc d\n';

describe('preview: editing in the picture', () => {
  const wb = useWorkbench({ files: { 'path.graph': TEXT, 'dimacs.graph': 'p edge 2 1\ne 1 2\n' } });
  const { find, button, reads, marks, press, places, pointAt, click, drag, emptyPoint } = previewPage(wb);
  const textIs = (text) => eventually(async () => assert.equal(await wb().editorText(), text));
  /** One undo in the picture takes the whole edit back. */
  const undo = async () => {
    await press('ControlOrMeta+z');
    await textIs(TEXT);
    await marks('.edge', ['a b', 'b c', 'c d']);
    await marks('.vertex', [...'abcd']);
  };
  before(() => openPreview(wb(), 'path.graph'));

  it('changes nothing until editing is switched on', async () => {
    await click('a');
    await press('Delete');
    await button('Edit in the picture').click();
    await reads('#hint', /Double-click to add a vertex/);
    await textIs(TEXT);
  });

  it('adds a vertex where the picture is double-clicked', async () => {
    const [{ x, y }, before] = [await emptyPoint(), await places()];
    await wb().page.mouse.dblclick(x, y);
    await textIs(`${TEXT}e\n`);
    await marks('.vertex', [...'abcde']);
    assertNear(Object.values(await pointAt('e')), [x, y]);
    assertUnmoved(await places(), before);
    await undo();
  });

  it('keeps a vertex added at the very edge, or out of sight, whole and in view', async () => {
    const stage = await find('#stage').boundingBox();
    const isWhole = async () => {
      await places();
      const { x, y, width, height } = await find('.vertex[data-name="e"]').boundingBox();
      assert.ok(
        x > stage.x &&
          y > stage.y &&
          x + width < stage.x + stage.width &&
          y + height < stage.y + stage.height,
      );
    };
    await wb().page.mouse.dblclick(stage.x + 4, stage.y + 4);
    await eventually(isWhole);
    await undo();
    await press(...Array(8).fill('+'), 'n');
    await eventually(isWhole);
    await undo();
    await press('0');
  });

  it('drags out an edge to a vertex, or to a new one', async () => {
    await drag(await pointAt('a'), await pointAt('c'));
    await textIs(`${TEXT}a c\n`);
    await undo();
    await drag(await pointAt('b'), await emptyPoint());
    await textIs(`${TEXT}b e\n`);
    await undo();
  });

  it('deletes an edge or a vertex', async () => {
    await click('b c');
    await button('Delete').click();
    await textIs('# a path\na b\nc d\n');
    await undo();
    await click('d');
    await press('Delete');
    await textIs('# a path\na b\nb c\n');
    await undo();
  });

  it('toggles an edge in the starting matching', async () => {
    await click('b c', 2);
    await textIs('# a path\na b\nb == c\nc d\n');
    await button('Start free').click();
    await eventually(async () => assert.match(await wb().editorText(), /^b (-- )?c$/m));
    await wb().runCommand('View: Focus First Editor Group');
    await wb().runCommand('File: Revert File');
    await find('#picture .start').waitFor({ state: 'detached' });
  });

  it('adds an edge from the keyboard alone', async () => {
    await press('Escape', 'ArrowDown', 'c', 'ArrowUp', 'c');
    await textIs(`${TEXT}a d\n`);
    await undo();
  });

  it('refuses an edit made against an outdated picture', async () => {
    await wb().editor.click();
    await wb().page.keyboard.insertText('x --');
    await find('#banner').waitFor();
    await click('a');
    await press('Delete');
    await reads('#notice', /changed/);
    await textIs(`${TEXT}x --`);
  });

  it('is off, and says why, in a format that is only read', async () => {
    await wb().openFile('dimacs.graph');
    await waitForPicture(wb(), 'dimacs.graph');
    await button('Edit in the picture').click({ force: true });
    await reads('#notice', /DIMACS/);
    assert.equal(await button('Edit in the picture').getAttribute('aria-pressed'), 'false');
  });
});

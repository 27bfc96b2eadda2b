import assert from 'node:assert/strict';
import { eventually } from '../harness/eventually';
import { useWorkbench, type Workbench } from '../harness/workbench';

const expectText = (workbench: Workbench, text: string | RegExp) =>
  eventually(async () => {
    const shown = await workbench.editorText();
    return typeof text === 'string' ? assert.equal(shown, text) : assert.match(shown, text);
  });
const expectCount = (workbench: Workbench, selector: string, count: number) =>
  eventually(async () => assert.equal(await workbench.preview.locator(selector).count(), count));

describe('writing a graph', () => {
  const workbench = useWorkbench({
    settings: { 'editor.quickSuggestions': { other: 'on' } },
    files: {
      'names.graph': 'Annabel "New York"\n',
      'merge.graph': 'a b\nc d\n',
      'slips.graph': 'a b\nb a\nc --\n',
    },
  });
  const press = (key: string) => workbench().page.keyboard.press(key);
  const suggestion = (name: string) =>
    workbench().page.locator('.suggest-widget.visible').getByText(name).first();

  it('completes a name with Tab, while Enter keeps a new name and ends the line', async () => {
    await workbench().openFile('names.graph');
    await workbench().statusItem.getByText('1 pair').waitFor();
    await workbench().typeAtEnd('Yo');
    await suggestion('New York').waitFor();
    await press('Tab');
    await workbench().type(' Ann');
    await suggestion('Annabel').waitFor();
    await press('Enter');
    await expectText(workbench(), 'Annabel "New York"\n"New York" Ann\n');
  });

  it('completes inside quotes', async () => {
    await workbench().type('"New Y');
    // On a Mac too: Cmd+Space is the system's.
    await press('Control+Space');
    await suggestion('New York').waitFor();
    await press('Tab');
    await expectText(workbench(), /Ann\n"New York"$/);
  });

  it('asks before a rename merges two vertices', async () => {
    const { page } = workbench();
    await workbench().openFile('merge.graph');
    for (const [answer, text] of [
      ['Cancel', 'a b\nc d\n'],
      ['Merge', 'a b\na d\n'],
    ]) {
      await workbench().goTo(2, 1);
      await press('F2');
      await page.locator('input.rename-input').fill('a');
      await press('Enter');
      await page.getByRole('dialog').getByText('Merge “c” into “a”?').waitFor();
      await page.getByRole('dialog').getByRole('button', { name: answer }).click();
      await expectText(workbench(), text);
    }
  });

  it('fixes everything from the quick fix menu', async () => {
    await workbench().openFile('slips.graph');
    await workbench().editor.locator('.squiggly-warning').waitFor({ state: 'attached' });
    await workbench().goTo(2, 1);
    await press('ControlOrMeta+.');
    await workbench().page.locator('.action-widget').getByText('Fix all problems in the file').waitFor();
    await press('ArrowDown');
    await press('Enter');
    await expectText(workbench(), 'a b\nc\n');
  });
});

describe('levels in the text', () => {
  const workbench = useWorkbench({
    settings: { 'graphMatching.inlayHints.levels': true },
    files: { 'levels.graph': 'a b\nc\n' },
  });

  it('follow the phase chosen in the preview', async () => {
    await workbench().openFile('levels.graph');
    await expectText(workbench(), /^a\s∞\/∞ b\s∞\/∞\nc\s0\/∞/);
    await workbench().runCommand('Graph: Open Preview to the Side');
    await workbench().preview.getByRole('button', { name: 'Steps' }).click();
    await workbench()
      .preview.getByRole('button', { name: /^Phase 1/ })
      .click();
    await expectText(workbench(), /^a\s0\/– b\s0\/–\nc\s0\/–/);
  });
});

for (const [place, extension] of [
  ['as installed', undefined],
  ['in the web-worker host', 'web'],
] as const) {
  describe(`getting started with no folder, ${place}`, () => {
    const workbench = useWorkbench({ extension });
    before(async () => {
      const { page } = workbench();
      await page.goto(new URL('/?ew=true', page.url()).href);
      await page.locator('.statusbar-item[id="status.problems"]').waitFor();
    });
    afterEach(() => workbench().reset());

    it('leads through the walkthrough to a bloom, and on to an augmenting path', async () => {
      const { page } = workbench();
      await eventually(async () => {
        await workbench().runCommand('Welcome: Open Walkthrough...');
        await workbench().quickPickItem('Get Started with Graph Matching').click({ timeout: 3000 });
      });
      // A picture whose styles the walkthrough blocks is all black, with no outlines.
      const bloom = workbench().preview.locator('svg path').first();
      assert.notEqual(await bloom.evaluate((path) => getComputedStyle(path).stroke), 'none');
      await page.getByRole('button', { name: 'Open the Example' }).click();
      await expectCount(workbench(), '#picture .bloom', 1);
      await workbench().typeAtEnd('D -- H == I -- J == K -- L\n');
      await expectCount(workbench(), '#picture .edge.matched', 6);
      await expectCount(workbench(), '#picture .bloom', 1);
    });

    it('generates a graph from File > New File, refusing a size that will not do', async () => {
      const { page } = workbench();
      await workbench().runCommand('Create: New File...');
      await workbench().pick('Graph…');
      await workbench().pick('Cycle…');
      const input = page.locator('.quick-input-box input');
      await page.getByText('Number of vertices: a whole number').waitFor();
      await input.fill('2');
      await page
        .locator('.quick-input-message')
        .getByText('must be a whole number from 3 to 50,000')
        .waitFor();
      await input.fill('3');
      await input.press('Enter');
      await expectCount(workbench(), '#picture .bloom', 1);
      await workbench().runCommand('Graph: Write Matching into File');
      await expectText(workbench(), '# A cycle of 3 vertices.\n1 == 2\n2 -- 3\n3 -- 1\n');
    });
  });
}

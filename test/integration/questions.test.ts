import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { closeEditors, eventually, getAnalyses, hoverAt, openGraph, replaceText } from './helpers';

const { executeCommand } = vscode.commands;
const WEIGHTED = '# objective: max-weight\na b 1\nb c 10\nc d 1\n';

function errorsIn(document: vscode.TextDocument) {
  return vscode.languages
    .getDiagnostics(document.uri)
    .filter(({ severity }) => severity === vscode.DiagnosticSeverity.Error);
}

describe('a weighted objective', () => {
  afterEach(closeEditors);

  it('shows weights and the total in the hover, and no levels', async () => {
    const editor = await openGraph(WEIGHTED);
    const hover = await hoverAt(editor, 2, 0);
    assert.match(
      hover,
      /^Vertex b · matched with c · weight 10[^]*total[^]*Edge b – c · matched · weight 10/,
    );
    assert.doesNotMatch(hover, /Even level|Phase/);
  });

  it('takes the levels out of the text', async () => {
    const settings = vscode.workspace.getConfiguration('graphMatching');
    await settings.update('inlayHints.levels', true, vscode.ConfigurationTarget.Global);
    try {
      const { document } = await openGraph(WEIGHTED.replace('max-weight', 'pairs'));
      const hints = () =>
        executeCommand<vscode.InlayHint[]>(
          'vscode.executeInlayHintProvider',
          document.uri,
          new vscode.Range(0, 0, 4, 0),
        );
      assert.equal((await hints()).length, 6);
      await replaceText(document, WEIGHTED);
      assert.deepEqual(await hints(), []);
    } finally {
      await settings.update('inlayHints.levels', undefined, vscode.ConfigurationTarget.Global);
    }
  });

  for (const [fault, line] of [
    ['is missing', 'b c'],
    ['is infinite', 'b c 1e999'],
  ]) {
    it(`underlines the edge whose weight ${fault}, only while weights count`, async () => {
      const { document } = await openGraph(WEIGHTED.replace('b c 10', line));
      assert.deepEqual(
        errorsIn(document).map(({ range }) => range.start.line),
        [2],
      );
      (await getAnalyses()).change(document.uri, { question: { objective: 'pairs' } });
      await eventually(() => assert.deepEqual(errorsIn(document), []));
    });
  }
});

describe('weights whose range cannot be held', () => {
  afterEach(closeEditors);

  it('are underlined at the edge that is named', async () => {
    const { document } = await openGraph('# objective: max-weight\na b 1\nc d 1e308\ne f 1e308\n');
    const [{ range, message }] = errorsIn(document);
    const [u, v] = document.lineAt(range.start.line).text.split(' ');
    assert.match(message, new RegExp(`“${u}” and “${v}”`));
  });
});

describe('a graph that is not the one written', () => {
  afterEach(closeEditors);

  const COMPLEMENT = '# complement: yes\na b\nc d\na c\nb d\n';

  it('says in the hover that a written edge is ruled out', async () => {
    assert.match(
      await hoverAt(await openGraph(COMPLEMENT), 1, 0),
      /matched with d[^]*Edge a – b · ruled out/,
    );
  });

  it('goes to a mate that shares no line, and back', async () => {
    const editor = await openGraph(COMPLEMENT);
    editor.selection = new vscode.Selection(1, 0, 1, 0);
    for (const name of ['d', 'a']) {
      await executeCommand('graphMatching.goToMate');
      await eventually(() => assert.equal(editor.document.getText(editor.selection), name));
    }
  });

  it('writes no pair that the file does not list, and those that it does', async () => {
    const { document } = await openGraph(COMPLEMENT);
    await executeCommand('graphMatching.writeMatching');
    assert.equal(document.getText(), COMPLEMENT);
    await replaceText(document, '# mutual: yes\na b\nb c\nc b\nc d\n');
    await executeCommand('graphMatching.writeMatching');
    assert.match(document.getText(), /\na b\nb == c\nc b\nc d\n/);
  });

  it('shows the selected round, through edits, or the last that there is', async () => {
    const analyses = await getAnalyses();
    const editor = await openGraph('# rounds: 2\na b\nb c\nc d\n');
    analyses.selectRound(editor.document.uri, 1);
    assert.match(await hoverAt(editor, 2, 0), /^Vertex b · matched with c/);
    await replaceText(editor.document, '# rounds: 2\na b\nb z\nz d\n');
    assert.match(await hoverAt(editor, 2, 0), /^Vertex b · matched with z/);
    await replaceText(editor.document, 'a b\nb z\nz d\n');
    assert.match(await hoverAt(editor, 1, 0), /^Vertex b · matched with a/);
  });
});

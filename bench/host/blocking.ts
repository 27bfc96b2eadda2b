// Runs inside the extension host. Each step reports the longest gap between ticks of a 1 ms timer.
import assert from 'node:assert/strict';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import * as vscode from 'vscode';
import { closeEditors, getAnalyses, writeFile } from '../../test/integration/helpers';

const EDGES = 1_000_000;
const HUB_EDGES = 20_000;
const VERTICES = 700_000;
/** Time for what follows a step, such as marks and the preview's picture, to be counted with it. */
const SETTLE_MS = 1000;

/** From the Park–Miller generator, so that every run has the same graph. */
function randomVertices() {
  let state = 1;
  return () => (state = (state * 48271) % 2147483647) % VERTICES;
}

function randomEdgeList() {
  const vertex = randomVertices();
  const edge = (_, line: number) => `${line < HUB_EDGES ? 'hub' : `v${vertex()}`} v${vertex()}\n`;
  return Buffer.from(Array.from({ length: EDGES }, edge).join(''));
}

function randomRows(count: number) {
  const vertex = randomVertices();
  const row = () => `m${vertex() >> 1},n${vertex() >> 1},${1 + (vertex() % 100)},Room ${vertex() % 7}\n`;
  return Array.from({ length: count }, row).join('');
}

const pause = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

function measure(title: string, step: () => Thenable<unknown>) {
  it(title, async function () {
    const delays = monitorEventLoopDelay({ resolution: 1 });
    delays.enable();
    await pause(20);
    await step();
    await pause(SETTLE_MS);
    delays.disable();
    this.test.title += `: longest block ${Math.round(delays.max / 1e6)} ms`;
  });
}

describe('the extension host, with a million edges', () => {
  const { executeCommand } = vscode.commands;
  const middle = new vscode.Position(EDGES / 2, 1);
  let unopened: vscode.Uri, uri: vscode.Uri, editor: vscode.TextEditor;
  const insertLine = (text: string) =>
    editor.edit((edit) => edit.insert(middle.with({ character: 0 }), text));
  const solvedAgain = async () =>
    assert.equal((await (await getAnalyses()).request(uri)).version, editor.document.version);

  before(async () => {
    await getAnalyses();
    // This built-in extension copies the whole text after every edit, which would be counted as ours.
    const mergeConflict = vscode.workspace.getConfiguration('merge-conflict');
    for (const feature of ['codeLens', 'decorators'])
      await mergeConflict.update(`${feature}.enabled`, false, true);
    await vscode.workspace.getConfiguration('graphMatching').update('inlayHints.levels', true, true);
    const bytes = randomEdgeList();
    [unopened, uri] = [await writeFile('unopened.txt', bytes), await writeFile('million.txt', bytes)];
    await pause(SETTLE_MS);
  });
  after(closeEditors);

  measure('compute from the Explorer', () => executeCommand('graphMatching.compute', unopened));
  measure('copy the pairs', () => executeCommand('graphMatching.copyPairs', unopened));
  measure('VS Code alone, opening the file as plain text', async () => {
    editor = await vscode.window.showTextDocument(uri, { viewColumn: 1 });
  });
  measure('VS Code alone, editing it', () => insertLine('w x\n'));
  measure('analyse it as a graph', async () => {
    await vscode.languages.setTextDocumentLanguage(editor.document, 'graph');
    await solvedAgain();
  });
  measure('compute in the editor', () => executeCommand('graphMatching.compute', uri));
  measure('hover', async () => {
    const hovers = await executeCommand<vscode.Hover[]>('vscode.executeHoverProvider', uri, middle);
    assert.equal(hovers.length, 1);
  });
  measure('move the cursor and scroll', async () => {
    editor.selection = new vscode.Selection(middle, middle);
    editor.revealRange(editor.selection);
  });
  measure('complete a name, list references and symbols, go to the mate', async () => {
    await executeCommand('vscode.executeCompletionItemProvider', uri, middle.translate(0, 4));
    await executeCommand('vscode.executeReferenceProvider', uri, middle);
    await executeCommand('vscode.executeDocumentSymbolProvider', uri);
    await executeCommand('graphMatching.goToMate');
  });
  // The longest block here is the garbage collector's, which varies.
  for (let edit = 1; edit <= 5; edit++) {
    measure(`edit and solve again (${edit})`, async () => {
      await insertLine(`x y${edit}\n`);
      await solvedAgain();
    });
  }
  measure('rename a vertex', async () => {
    const command = 'vscode.executeDocumentRenameProvider';
    assert.ok(await vscode.workspace.applyEdit(await executeCommand(command, uri, middle, 'renamed')));
    await solvedAgain();
  });
  measure('rename a vertex of 20,000 lines near the top', async () => {
    const top = new vscode.Position(0, 0);
    const command = 'vscode.executeDocumentRenameProvider';
    assert.ok(await vscode.workspace.applyEdit(await executeCommand(command, uri, top, 'center')));
    await solvedAgain();
  });
  measure('write the matching into the file', async () => {
    await executeCommand('graphMatching.writeMatching', uri);
    await solvedAgain();
  });
  measure('open the pairs as a document', () => executeCommand('graphMatching.openPairs', uri));
});

describe('the extension host, with a table of a million rows', () => {
  const { executeCommand } = vscode.commands;
  let uri: vscode.Uri, past: vscode.Uri;
  const ask = async (question) => {
    const analyses = await getAnalyses();
    analyses.change(uri, { question });
    assert.ok((await analyses.request(uri)).solution);
  };

  before(async () => {
    await getAnalyses();
    const rows = (count: number) => Buffer.from(`Mentor,Mentee,Score,Room\n${randomRows(count)}`);
    [uri, past] = [await writeFile('scores.csv', rows(EDGES)), await writeFile('past.csv', rows(EDGES / 10))];
    await pause(SETTLE_MS);
  });
  after(closeEditors);

  measure('compute, and list the pairs', () => executeCommand('graphMatching.compute', uri));
  measure('copy the table', () => executeCommand('graphMatching.copyPairs', uri));
  measure('use the scores', () => ask({ objective: 'max-weight' }));
  measure('two rounds, without the pairs of another file', () =>
    ask({ rounds: 2, except: [past.toString()] }),
  );
});

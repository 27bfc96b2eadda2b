import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { EXAMPLES } from '../../src/edits/examples';
import { FIGURE_8, pathText } from '../harness/graphs';
import {
  closeEditors,
  eventually,
  extension,
  getAnalyses,
  openFile,
  openGraph,
  replaceText,
} from './helpers';

const { executeCommand } = vscode.commands;
const METIS = '% format: metis\n3 2\n2 3\n1\n1\n';
const at = (line: number, character: number) => new vscode.Position(line, character);
const placeOf = ({ start, end }: vscode.Range) => `${start.line}:${start.character}-${end.character}`;
const wholeOf = (document: vscode.TextDocument) => new vscode.Range(0, 0, document.lineCount, 0);

describe('completion', () => {
  afterEach(closeEditors);

  /** What would be inserted at the `|`. */
  async function offered(marked: string) {
    const { document } = await openGraph(marked.replace('|', ''));
    const position = document.positionAt(marked.indexOf('|'));
    const list = await executeCommand<vscode.CompletionList>(
      'vscode.executeCompletionItemProvider',
      document.uri,
      position,
    );
    return list.items.map(({ insertText }) => insertText);
  }

  it('offers the other names, quoted where needed, but not the one being typed', async () => {
    assert.deepEqual(await offered('"New York" Anne-Marie\nx Ne|'), ['Anne-Marie', '"New York"', 'x']);
    assert.deepEqual(await offered('Ann Lee,Cy\nCy,An|'), ['Ann Lee', 'Cy']);
  });

  it('offers nothing in a comment or in another format', async () => {
    assert.deepEqual(await offered('a b # |'), []);
    assert.deepEqual(await offered(`${METIS}|`), []);
  });

  it('searches a graph with too many names to list', async () => {
    assert.deepEqual(await offered(`${pathText(30_000)}v30000 last\nv1 la|`), ['last']);
  });
});

describe('navigation', () => {
  afterEach(closeEditors);

  it('highlights and lists the mentions of a vertex, however it is spelled', async () => {
    const { document } = await openGraph('a b 1 # b\n"b" c\nbb -- b -- 1\n');
    for (const command of ['vscode.executeDocumentHighlights', 'vscode.executeReferenceProvider']) {
      const found = await executeCommand<{ range: vscode.Range }[]>(command, document.uri, at(0, 2));
      assert.deepEqual(
        found.map(({ range }) => placeOf(range)),
        ['0:2-3', '1:0-3', '2:6-7'],
        command,
      );
    }
  });

  const symbolsOf = async (text: string) =>
    executeCommand<vscode.DocumentSymbol[]>(
      'vscode.executeDocumentSymbolProvider',
      (await openGraph(text)).document.uri,
    );

  it('lists each vertex as a symbol, with its mate', async () => {
    const symbols = await symbolsOf('a == "b c"\na " "\n');
    assert.deepEqual(
      symbols.map(({ name, detail, range }) => `${placeOf(range)} ${name}: ${detail}`),
      ['0:0-1 a: matched with b c', '0:5-10 b c: matched with a', '1:2-5 " ": exposed'],
    );
  });

  it('says how many symbols it leaves out', async () => {
    assert.equal((await symbolsOf(pathText(2999))).at(-1).name, '… and 1,000 vertices not listed');
  });

  it('goes to the mate and back, and stays on an exposed vertex', async () => {
    const editor = await openGraph('x a\nb y\na == b\nz\n');
    const mateOf = async (position: vscode.Position) => {
      editor.selection = new vscode.Selection(position, position);
      await executeCommand('graphMatching.goToMate');
      return placeOf(editor.selection);
    };
    assert.equal(await mateOf(at(2, 0)), '0:0-1');
    assert.equal(await mateOf(editor.selection.active), '0:2-3');
    assert.equal(await mateOf(at(3, 0)), '3:0-0');
  });
});

describe('rename', () => {
  afterEach(closeEditors);

  it('changes every mention, with quotes where needed', async () => {
    const { document } = await openGraph('a b # a\r\nc == a\r\n');
    const edit = await executeCommand<vscode.WorkspaceEdit>(
      'vscode.executeDocumentRenameProvider',
      document.uri,
      at(0, 0),
      'New York',
    );
    assert.ok(await vscode.workspace.applyEdit(edit));
    assert.equal(document.getText(), '"New York" b # a\r\nc == "New York"\r\n');
    const prepared = await executeCommand<{ placeholder: string }>(
      'vscode.prepareRename',
      document.uri,
      at(0, 3),
    );
    assert.equal(prepared.placeholder, 'New York');
  });

  it('says why not, off a vertex and in another format', async () => {
    const prepare = async (text: string, position: vscode.Position) =>
      executeCommand('vscode.prepareRename', (await openGraph(text)).document.uri, position);
    await assert.rejects(prepare('a b # note', at(0, 8)), /Only a vertex/);
    await assert.rejects(prepare(METIS, at(2, 0)), /read as METIS/);
  });
});

describe('quick fixes', () => {
  afterEach(closeEditors);
  const TEXT = 'a b\nb a\nc --\nb a\nd --\n';

  async function actionsOn(document: vscode.TextDocument, line: number, kind = 'quickfix') {
    await eventually(() => assert.notEqual(vscode.languages.getDiagnostics(document.uri).length, 0));
    return eventually(async () => {
      const { range } = document.lineAt(line);
      const actions = await executeCommand<vscode.CodeAction[]>(
        'vscode.executeCodeActionProvider',
        document.uri,
        range,
        kind,
        10,
      );
      assert.notEqual(actions.length, 0);
      return actions;
    });
  }

  async function fixed(text: string, line: number, title: string, kind?: string) {
    const { document } = await openGraph(text);
    const actions = await actionsOn(document, line, kind);
    assert.ok(await vscode.workspace.applyEdit(actions.find((action) => action.title === title).edit));
    return document.getText();
  }

  it('mend one problem', async () => {
    assert.equal(await fixed(TEXT, 1, 'Remove the repeated edge'), 'a b\nc --\nb a\nd --\n');
    assert.equal(await fixed(TEXT, 2, 'Remove “--”'), 'a b\nb a\nc\nb a\nd --\n');
  });

  it('mend all of a kind', async () => {
    assert.equal(await fixed(TEXT, 1, 'Remove all repeated edges'), 'a b\nc --\nd --\n');
    assert.equal(await fixed(TEXT, 2, 'Fix all problems like this one'), 'a b\nb a\nc\nb a\nd\n');
  });

  it('mend all at once, also as a source action', async () => {
    for (const kind of ['quickfix', 'source.fixAll']) {
      assert.equal(await fixed(TEXT, 1, 'Fix all problems in the file', kind), 'a b\nc\nd\n');
    }
  });

  it('choose between two readings of a file', async () => {
    assert.equal(await fixed('3 2\n1 2\n1 3\n', 0, 'Read as: Edge list'), '# format: edges\n3 2\n1 2\n1 3\n');
  });

  it('make no guess on saving', async () => {
    const settings = vscode.workspace.getConfiguration('editor');
    await settings.update('codeActionsOnSave', { 'source.fixAll': 'explicit' }, true);
    try {
      const { document } = await openFile('save.graph', '');
      await replaceText(document, TEXT);
      await executeCommand('workbench.action.files.save');
      assert.equal(document.getText(), 'a b\nc --\nd --\n');
    } finally {
      await settings.update('codeActionsOnSave', undefined, true);
    }
  });
});

describe('the formatter', () => {
  afterEach(closeEditors);

  async function formatted(text: string) {
    const { document } = await openGraph(text);
    await executeCommand('editor.action.formatDocument');
    return document.getText();
  }

  it('tidies an edge list and keeps its comments', async () => {
    assert.equal(await formatted(' a--b  # one\r\n\r\n\r\nb   c'), 'a -- b  # one\r\n\r\nb c\r\n');
  });

  it('leaves other formats alone', async () => {
    const text = '% format: metis\n4  1\n2\n1\n\n\n';
    assert.equal(await formatted(text), text);
  });
});

describe('inlay hints', () => {
  const turn = (on?: boolean) =>
    vscode.workspace.getConfiguration('graphMatching').update('inlayHints.levels', on, true);
  afterEach(closeEditors);
  after(() => turn());

  async function hintsOf({ document }: vscode.TextEditor, range = wholeOf(document)) {
    const hints = await executeCommand<vscode.InlayHint[]>(
      'vscode.executeInlayHintProvider',
      document.uri,
      range,
    );
    return hints.map(({ position, label }) => `${position.line}:${position.character} ${label}`);
  }

  it('are off until asked for, and then give even/odd levels', async () => {
    const editor = await openGraph(FIGURE_8);
    assert.deepEqual(await hintsOf(editor), []);
    await turn(true);
    assert.deepEqual(await hintsOf(editor, new vscode.Range(1, 0, 2, 3)), [
      '1:1 ∞/1',
      '1:6 2/∞',
      '2:1 2/∞',
      '2:3 10/3',
    ]);
  });

  it('follow the selected phase', async () => {
    await turn(true);
    const editor = await openGraph('a b\nc\n');
    assert.deepEqual(await hintsOf(editor), ['0:1 ∞/∞', '0:3 ∞/∞', '1:1 0/∞']);
    (await getAnalyses()).selectPhase(editor.document.uri, 0);
    assert.deepEqual(await hintsOf(editor), ['0:1 0/–', '0:3 0/–', '1:1 0/–']);
  });

  it('name the owner of a METIS row', async () => {
    await turn(true);
    assert.equal((await hintsOf(await openGraph(METIS)))[0], '2:0 1: ∞/1');
  });
});

describe('Write Matching into File and Clear Matching', () => {
  afterEach(closeEditors);

  it('mark and unmark the matched edges, each as one step to undo', async () => {
    const [plain, marked] = ['b c # middle\na b\nc d\n', 'b c # middle\na == b\nc == d\n'];
    const { document } = await openGraph(plain);
    await executeCommand('graphMatching.writeMatching');
    assert.equal(document.getText(), marked);
    await executeCommand('graphMatching.clearMatching');
    assert.equal(document.getText(), plain);
    await executeCommand('undo');
    await eventually(() => assert.equal(document.getText(), marked));
  });

  it('leave other formats alone', async () => {
    const { document } = await openGraph(METIS);
    await executeCommand('graphMatching.writeMatching');
    assert.equal(document.getText(), METIS);
  });

  it('make no edit that was worked out from an earlier text', async () => {
    const { document } = await openGraph('a == b\n');
    const analyses = await getAnalyses();
    const earlier = await analyses.request(document.uri);
    await replaceText(document, '# moved\na == b\n');
    assert.ok('refusal' in (await analyses.planEdit(earlier, { kind: 'clearMatching' })));
  });
});

describe('the examples', () => {
  afterEach(closeEditors);

  it('open as untitled graphs', async () => {
    for (const { file } of EXAMPLES) {
      await executeCommand('graphMatching.openExample', file);
      const { document } = vscode.window.activeTextEditor;
      const stored = await vscode.workspace.fs.readFile(
        vscode.Uri.joinPath(extension.extensionUri, 'examples', file),
      );
      assert.deepEqual(
        [document.isUntitled, document.languageId, document.getText()],
        [true, 'graph', String(stored)],
      );
    }
  });

  it('are the only files that the command opens', async () => {
    await executeCommand('graphMatching.openExample', '../package.json');
    assert.equal(vscode.window.activeTextEditor, undefined);
  });
});

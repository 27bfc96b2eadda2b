// The folders of the source in the order in which data flows, and the lint rule that holds imports to it.
import path from 'node:path';
import { ROOT } from './project.mjs';

const BASE = ['src/text', 'src/graph'];
const SHARED_WITH_PAGE = [
  ...BASE,
  'src/options',
  'src/explain',
  'src/formats/core',
  'src/matching',
  'src/pairing',
  'src/results',
  'src/protocol',
];
const ENGINE = [...BASE, ...inside('src', 'matching explain options formats pairing results load')];
const HOST = [...ENGINE, 'src/edits', 'src/protocol', 'src/worker'];
const READING = [...BASE, 'src/options', 'src/formats/core'];

/** Each folder, and the folders that it may import, with theirs inside. Only earlier ones may be named. */
export const MAY_IMPORT = {
  'src/text': [],
  'src/graph': ['src/text'],
  'src/matching/cardinality': BASE,
  'src/matching/weighted': [...BASE, 'src/matching/cardinality'],
  'src/matching/assignment': [...BASE, ...inside('src/matching', 'cardinality weighted')],
  'src/matching': [...BASE, ...inside('src/matching', 'cardinality weighted assignment')],
  'src/matching/capacity': [...BASE, 'src/matching'],
  'src/explain': [...BASE, 'src/matching'],
  'src/options': [...BASE, 'src/matching'],
  'src/formats/core': [...BASE, 'src/options'],
  'src/formats/edgeList': READING,
  'src/formats/table/rows': [...READING, 'src/formats/edgeList'],
  'src/formats/table/guess': [...READING, 'src/formats/table/rows'],
  'src/formats/table': [...READING, 'src/formats/edgeList', ...inside('src/formats/table', 'rows guess')],
  'src/formats/numbered': READING,
  'src/formats/structured': [...READING, 'src/formats/table'],
  'src/formats/detect': [...READING, ...inside('src/formats', 'edgeList table numbered structured')],
  'src/formats': [...READING, ...inside('src/formats', 'edgeList table numbered structured detect')],
  'src/pairing': [...BASE, 'src/matching', 'src/options'],
  'src/edits': [...BASE, 'src/matching', 'src/options', 'src/formats'],
  'src/results': [...BASE, ...inside('src', 'matching options formats pairing')],
  'src/load': [...BASE, ...inside('src', 'matching options formats pairing results')],
  'src/library': ENGINE,
  'src/cli': ENGINE,
  'src/protocol': [...ENGINE, 'src/edits'],
  'src/worker': [...ENGINE, 'src/edits', 'src/protocol'],
  'src/extension/analysis': HOST,
  'src/extension/workbench': [...HOST, 'src/extension/analysis'],
  'src/extension/language': [...HOST, ...inside('src/extension', 'analysis workbench')],
  'src/extension/organiser': [...HOST, ...inside('src/extension', 'analysis workbench')],
  'src/extension/preview': [...HOST, ...inside('src/extension', 'analysis workbench organiser')],
  'src/extension/commands': [
    ...HOST,
    ...inside('src/extension', 'analysis workbench language organiser preview'),
  ],
  'src/extension': [
    ...HOST,
    ...inside('src/extension', 'analysis workbench language commands organiser preview'),
  ],
  'webview/layout': SHARED_WITH_PAGE,
  'webview/story': [...SHARED_WITH_PAGE, 'webview/layout'],
  'webview/scene': [...SHARED_WITH_PAGE, ...inside('webview', 'layout story')],
  'webview/paint': [...SHARED_WITH_PAGE, ...inside('webview', 'layout story scene')],
  'webview/state': [...SHARED_WITH_PAGE, ...inside('webview', 'layout story scene')],
  'webview/widgets': [...SHARED_WITH_PAGE, 'webview/story'],
  'webview/charts': [...SHARED_WITH_PAGE, ...inside('webview', 'layout story scene paint state widgets')],
  'webview/organiser': [...SHARED_WITH_PAGE, ...inside('webview', 'story state widgets')],
  'webview/ui': [
    ...SHARED_WITH_PAGE,
    ...inside('webview', 'layout story scene paint state widgets charts organiser'),
  ],
  'webview/markdown': [...SHARED_WITH_PAGE, ...inside('webview', 'layout story scene paint widgets')],
  webview: [
    ...SHARED_WITH_PAGE,
    ...inside('webview', 'layout story scene paint state widgets charts organiser ui styles'),
  ],
};

function inside(parent, names) {
  return names.split(' ').map((name) => `${parent}/${name}`);
}

function folderOf(file) {
  return path.relative(ROOT, path.dirname(file)).replaceAll(path.sep, '/');
}

/** Why a file in the folder `from` may not import one in `to`, if it may not. */
export function importFault(from, to) {
  const allowed = MAY_IMPORT[from];
  if (!allowed) return `Give ${from}/ its place in scripts/lib/layers.mjs.`;
  if (to === from || allowed.some((folder) => `${to}/`.startsWith(`${folder}/`))) return undefined;
  return `Imports run one way: ${from}/ may not import ${to}/.`;
}

export const oneWayImports = {
  create(context) {
    const check = ({ source }) => {
      if (!source?.value?.startsWith('.') || source.value.endsWith('/package.json')) return;
      const target = path.resolve(path.dirname(context.filename), source.value);
      const message = importFault(folderOf(context.filename), folderOf(target));
      if (message) context.report({ node: source, message });
    };
    return { 'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration': check };
  },
};

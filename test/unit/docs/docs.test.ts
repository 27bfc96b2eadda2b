import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { buildSync } from 'esbuild';

const ROOT = path.join(__dirname, '../../..');
const read = (file: string) => readFileSync(path.resolve(ROOT, file), 'utf8');
const PAGES = ['README.md', ...readdirSync(path.join(ROOT, 'docs')).map((name) => `docs/${name}`)].filter(
  (file) => file.endsWith('.md'),
);

const captures = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map((match) => match[1]);

function anchorsOf(file: string) {
  const headings = captures(read(file), /^#+ (.*)$/gm);
  return headings.map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

function outputOf(program: string) {
  const { outputFiles } = buildSync({
    stdin: { contents: program, resolveDir: ROOT },
    alias: {
      'graph-matching/edmonds-blossom': path.join(ROOT, 'src/library/edmondsBlossom.ts'),
      'graph-matching': path.join(ROOT, 'src/library/index.ts'),
    },
    bundle: true,
    write: false,
  });
  return execFileSync(process.execPath, { input: outputFiles[0].text, encoding: 'utf8' });
}

describe('the manual', () => {
  for (const page of PAGES.filter((file) => read(file).includes('```js\n'))) {
    it(`shows what each program in ${page} prints`, () => {
      const examples = [...read(page).matchAll(/^```js\n([^]*?)^```\n(?:\n```text\n([^]*?)^```)?/gm)];
      assert.notEqual(examples.length, 0);
      for (const [, program, output] of examples) assert.equal(outputOf(program), output);
    });
  }

  it('links only to files and headings that exist', () => {
    const broken = PAGES.flatMap((page) =>
      captures(read(page), /\]\((?!https:)([^)\s]+)\)/g)
        .filter((link) => {
          const [file, anchor] = link.split('#');
          const target = path.join(ROOT, file ? path.join(path.dirname(page), file) : page);
          return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
        })
        .map((link) => `${page}: ${link}`),
    );
    assert.deepEqual(broken, []);
  });

  it('names only scripts and source files that exist', () => {
    const text = PAGES.map(read).join('\n');
    const { scripts } = JSON.parse(read('package.json'));
    assert.deepEqual(
      captures(text, /npm run ([\w:]+)/g).filter((name) => !(name in scripts)),
      [],
    );
    const files = [
      ...captures(text, /`((?:src|test|bench|webview)\/[\w./]*)`/g),
      ...captures(read('docs/algorithm.md'), /`(\w+\.ts)`/g).map(
        (name) => `src/matching/cardinality/${name}`,
      ),
    ];
    assert.deepEqual(
      files.filter((file) => !existsSync(path.join(ROOT, file))),
      [],
    );
  });

  it('lists every page in the README', () => {
    assert.deepEqual(
      PAGES.slice(1).filter((page) => !read('README.md').includes(`](${page}) `)),
      [],
    );
  });
});

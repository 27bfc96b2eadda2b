// Usage: node scripts/assemble.mjs [--check]. Assembles the .wat files into assembled.ts, which is committed so that
// nothing else needs an assembler. With --check it writes nothing, and fails if that file is out of date.
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import loadWabt from 'wabt';
import { ROOT } from './lib/project.mjs';

const FOLDER = path.join(ROOT, 'src/matching/assignment');
const SOURCES = { ROW_SCANS: 'rowScans.wat', CERTIFICATE: 'certificate.wat' };

const wabt = await loadWabt();
let text =
  '// Written by scripts/assemble.mjs: the .wat files of this folder, assembled, in words of 32 bits.\n';
for (const [name, file] of Object.entries(SOURCES)) {
  const module = wabt.parseWat(file, unrolled(readFileSync(path.join(FOLDER, file), 'utf8')));
  module.validate();
  text += `// prettier-ignore\nexport const ${name} = (): number[] => [${wordsOf(module.toBinary({}).buffer)}];\n`;
}

const output = path.join(FOLDER, 'assembled.ts');
if (!process.argv.includes('--check')) writeFileSync(output, text);
else if (readFileSync(output, 'utf8').replaceAll('\r', '') !== text) {
  console.error('assembled.ts is out of date. Run node scripts/assemble.mjs.');
  process.exitCode = 1;
}

/**
 * Writes out four times the body of each loop labelled $unrolled, which steps through a row two columns at a time. V8
 * would do so itself, but only in its second compiler, which comes too late for an easy matrix.
 */
function unrolled(source) {
  return source.replace(
    /(?<=\(loop \$unrolled\s)([^]*?)(?=\(br_if \$unrolled \(i32\.lt_u \(local\.tee (\$\w+))/g,
    (_, body, at) => `${body}(local.set ${at} (i32.add (local.get ${at}) (i32.const 16)))`.repeat(3) + body,
  );
}

/** Words are quicker to load than Base64 is to decode. A nameless custom section fills up the last. */
function wordsOf(bytes) {
  const size = 4 - ((bytes.length + 2) % 4);
  return new Uint32Array(Uint8Array.of(...bytes, 0, size, ...new Uint8Array(size)).buffer);
}

import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from './project.mjs';

/** The licence of every package that has code or data in these esbuild results. */
export function thirdPartyNotices(metafiles) {
  const folders = metafiles
    .flatMap((metafile) => Object.values(metafile.outputs))
    .flatMap((output) => Object.entries(output.inputs))
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .map(([file]) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0])
    .filter(Boolean);
  const notices = [...new Set(folders)].sort().map((folder) => noticeOf(path.resolve(ROOT, folder)));
  return ['Graph Matching includes the following software, each under its own licence.', ...notices]
    .join(`\n\n${'-'.repeat(80)}\n\n`)
    .concat('\n');
}

function noticeOf(folder) {
  const read = (file) => readFileSync(path.join(folder, file), 'utf8').trim();
  const { name, version, license, author } = JSON.parse(read('package.json'));
  const texts = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  const title = `${name} ${version} (${license})`;
  if (texts.length > 0) return [title, ...texts.map(read)].join('\n\n');
  if (!license || !author) throw new Error(`${name} is bundled but names no licence or no author.`);
  return `${title}\n\nCopyright ${author.name ?? author}. The package has no licence file; the terms are at https://spdx.org/licenses/${license}.html`;
}

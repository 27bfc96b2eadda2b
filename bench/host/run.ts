// Usage: npm run bench:host -- [PATTERN]. How long the extension host is held up by a file of a million edges.
// The pattern picks a part: "edges" or "table".
import path from 'node:path';
import { main } from '../../scripts/lib/project.mjs';
import { runInExtensionHost } from '../../test/harness/extensionHost';

const grep = process.argv[2] && `^the extension host, with a (million )?${process.argv[2]}`;
main(() => runInExtensionHost({ files: [path.join(__dirname, 'blocking.ts')], grep }));

// Usage: npm run test:e2e -- [part of a file name …] [--grep TEXT]. Packages the extension and tests the .vsix.
import { main, run } from '../../scripts/lib/project.mjs';
import { selectTests } from '../harness/selection';
import { prepareSessions } from '../harness/session';

main(async () => {
  const { files, grep } = selectTests(__dirname);
  await prepareSessions();
  run(process.execPath, ['scripts/package.mjs']);
  const env = { GRAPH_MATCHING_EXTENSION: 'vsix', ...process.env };
  const filter = grep ? ['--grep', grep] : [];
  run(process.execPath, [require.resolve('mocha/bin/mocha.js'), ...filter, ...files], { env });
});

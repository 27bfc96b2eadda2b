// Installs the package elsewhere, as its users would, and tests it there.
import { findProgram, main, run, Unavailable } from '../../scripts/lib/project.mjs';

main(() => {
  if (!findProgram('git')) throw new Unavailable('git is not installed.');
  run(process.execPath, [
    require.resolve('mocha/bin/mocha.js'),
    'test/install/install.test.ts',
    ...process.argv.slice(2),
  ]);
});

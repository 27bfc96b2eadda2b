// Usage: npm run bench:weighted [-- --parts sparse,dense,large --families random3,trimesh --runs 1 --seed 2 --prepare].
// Each part rewrites its table in docs/performance.md, unless the families, runs or seed are given.
// --prepare only makes the inputs and the drivers.
import { parseArgs } from 'node:util';
import { chosen } from '../common/options';
import { machine, publish } from '../common/workspace';
import { buildDrivers } from './measureRow';
import { PARTS } from './parts';
import { SPARSE_FAMILIES } from './problems';

const text = { type: 'string' } as const;
const { values: flags } = parseArgs({
  options: { parts: text, families: text, runs: text, seed: text, prepare: { type: 'boolean' } },
});

async function main(): Promise<void> {
  const settings = {
    families: chosen(flags.families, SPARSE_FAMILIES),
    runs: Number(flags.runs ?? 3),
    seed: Number(flags.seed ?? 1),
  };
  buildDrivers();
  for (const part of chosen(flags.parts, Object.keys(PARTS) as (keyof typeof PARTS)[])) {
    const measure = PARTS[part](settings);
    if (flags.prepare) continue;
    const report = `${measure()}\n\nMeasured on ${machine()}.`;
    console.log(`${report}\n`);
    if (!flags.families && !flags.runs && !flags.seed) await publish(`weighted-${part}`, report);
  }
}

main().catch((error) => {
  console.error(error);
  process.exitCode = 1;
});

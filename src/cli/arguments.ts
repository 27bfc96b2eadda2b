import { parseArgs } from 'node:util';
import { FORMAT_NAMES, type FormatName } from '../formats/core/formatNames';
import { STRATEGIES, type Strategy } from '../matching/cardinality/solution';
import { ExitCode, Failure } from './failure';

export const HELP = `Usage: graph-match FILE|- [options]

Finds a maximum matching of the graph in FILE, or on standard input, and checks its proof.
Prints the pairs, one a line, and a summary on standard error. FILE may be gzipped.

Options:
  --json           print the result as JSON
  --csv            print the pairs and the exposed vertices as CSV
  --format NAME    read the file as NAME instead of telling it from the content:
                   ${FORMAT_NAMES.slice(0, 6).join(', ')},
                   ${FORMAT_NAMES.slice(6).join(', ')}
  --strategy NAME  ${STRATEGIES.join(', ')}; auto is paper up to 20,000 edges and fast above
  --trace          also give each phase's levels, blooms and augmenting paths
  --stats          also give the time taken and the number of phases
  -h, --help       print this help
  -v, --version    print the version

Exit status: 0 solved, 1 bad input, 2 bad usage.
`;

export interface Request {
  /** A path, or `-` for standard input. */
  readonly file: string;
  readonly output: 'pairs' | 'json' | 'csv';
  readonly format: FormatName | undefined;
  readonly strategy: Strategy | undefined;
  readonly trace: boolean;
  readonly stats: boolean;
}

const OPTIONS = {
  json: { type: 'boolean' },
  csv: { type: 'boolean' },
  format: { type: 'string' },
  strategy: { type: 'string' },
  trace: { type: 'boolean' },
  stats: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

export function parseArguments(args: string[]): Request | 'help' | 'version' {
  const { values, positionals } = parseOrFail(args);
  if (values.help) return 'help';
  if (values.version) return 'version';
  if (positionals.length === 0) throw badUsage('Name a file, or - for standard input.');
  if (positionals.length > 1) throw badUsage(`Name one file, not ${positionals.length}.`);
  if (values.json && values.csv) throw badUsage('Choose one of --json and --csv.');
  return {
    file: positionals[0],
    output: values.json ? 'json' : values.csv ? 'csv' : 'pairs',
    format: oneOf('--format', values.format, FORMAT_NAMES),
    strategy: oneOf('--strategy', values.strategy, STRATEGIES),
    trace: values.trace === true,
    stats: values.stats === true,
  };
}

function parseOrFail(
  args: string[],
): ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    // Node goes on to explain how to pass a file whose name starts with a dash.
    throw badUsage(`${(error as Error).message.split(/\.\s/)[0]}.`);
  }
}

function oneOf<Name extends string>(
  option: string,
  value: string | undefined,
  names: readonly Name[],
): Name | undefined {
  const name = names.find((candidate) => candidate === value?.toLowerCase());
  if (value !== undefined && !name)
    throw badUsage(`${option} takes one of ${names.join(', ')}; not “${value}”.`);
  return name;
}

function badUsage(message: string): Failure {
  return new Failure(`${message} See graph-match --help.`, ExitCode.BadUsage);
}

import { FORMAT_NAMES } from '../formats/core/formatNames';
import { SHAPES } from '../formats/core/plan';
import { STRATEGIES } from '../matching/cardinality/solution';

const FORMAT_LINES = FORMAT_NAMES.join(', ').match(/\S.{0,66}(?:,|$)/g) ?? [];

export const HELP = `Usage: graph-match FILE|- [options]

Finds a maximum matching of the graph or table in FILE, or on standard input, and checks
its proof. Prints the pairs, one a line, and a summary on standard error.

What to print:
  --table           CSV with the file's own titles and cells, then who is left over and why
  --html            the same as a page to print
  --csv             CSV of the pairs and the exposed vertices
  --json            JSON

What to ask:
  --objective NAME  pairs (the default: most pairs), max-weight (greatest total),
                    pairs-max-weight, pairs-min-weight (most pairs, then the total)
  --complement      anyone may pair with anyone, except as FILE lists
  --except OTHER    the pairs in OTHER may not be used; may be repeated
  --mutual          keep a pair only if each names the other
  --rounds N        N rounds with no pair repeated
  --seed N          draw at random among the best matchings, repeatably

How to read FILE, if the guess is wrong:
  --columns A,B     a name and its partners, by title or by number from 1
  --weight COLUMN   where the weights are
  --shape NAME      ${SHAPES.join(', ')}
  --titles yes|no   whether the first row holds titles
  --sides yes|no    whether the columns are separate sets, as workers and jobs are
  --delimiter CHAR, --sheet NAME, --encoding NAME
  --format NAME     ${FORMAT_LINES.join(`\n${' '.repeat(20)}`)}

The algorithm:
  --strategy NAME   ${STRATEGIES.join(', ')}; auto is paper up to 20,000 edges and fast above
  --trace           also give each phase's levels, blooms and augmenting paths
  --stats           also give the time taken and the number of phases

-h, --help prints this, and -v, --version the version.
Exit status: 0 solved, 1 bad input, 2 bad usage.
`;

/** Source code, prose, logs and settings have words on lines too, and some of those lines would pass for edges. */
import { rangeOfLine } from '../../text/positions';
import type { Context } from '../core/context';
import { chooseFormat, howToChoose } from '../core/formatComment';
import { foreign } from './unsupportedFiles';

interface Kind {
  readonly name: string;
  /** Whether a line, trimmed, is typical of the kind and unlike a row of any graph. */
  readonly fits: (line: string) => boolean;
  /** File names that say so too. */
  readonly names: RegExp;
}

/** The shares of lines that must fit for a refusal, and for a doubt. */
const [PLAINLY, PERHAPS] = [0.5, 0.2];
const LONGEST_LINE = 300;

const CODE = [
  /^(?:import\s+(?:[\w.]+(?:\s+as\s+\w+)?;?$|[{*"']|\w+ from )|from\s+[\w.]+\s+import\s|(?:using|package|use)\s.*;$|["']use strict)/,
  /^(?:(?:export|public|private|protected|static|async|pub)\s+)*(?:def|fn|func|function|class|struct|interface|sub)\s+[\w.$]+\s*[(:{<]/,
  /^(?:(?:export\s+)?(?:const|let|var|my|local|int|auto)\s+)?[\w.$@[\]]+\s+(?:[-+*|:]?=|<-\s+[\w.]+\()\s*[^=\s]/,
  /^(?:if|elif|else|for|while|try|except|with|switch|case)\b.*(?:[:{]|; ?(?:then|do))$/,
  /^(?:[\w.$:]+\(.*\)|return\b.*[;)\]])[;,]?$|\)\s*(?:;|\{|=>.*)$|^[\])}]+[;,]?$|^\{$|^\/\*|\*\/$|^"""/,
  /^(?:fi|done|esac|endif|else:?|set -\w+|(?:echo|exec|export|cd|exit) .*[$"'/=].*)$|\$[({]\w|"\$[@\w]/,
  /^(?:SELECT .* FROM|INSERT INTO|CREATE (?:TABLE|INDEX))\b|^[\w-]+: [^;]+;$|^[\w.#*:@][^{]* \{$/i,
];
const TIME = /\b\d\d:\d\d:\d\d\b/;
const LOG = [
  /\b(?:TRACE|DEBUG|INFO|NOTICE|WARN|WARNING|ERROR|FATAL|CRITICAL)\b[\]:]? +\S+ \S|^(?:DEBUG|INFO|WARNING|ERROR):\w/,
  /^\[?[A-Z][a-z]{2} [A-Z\d ][a-z\d]{1,2} .{0,3}\d\d:\d\d:\d\d|"(?:GET|POST|HEAD|PUT) \/|^\[ *\d+\.\d{3,}\] |^at [\w.$<> ]+\(.*\)$|^File ".*", line \d/,
];

const KINDS: readonly Kind[] = [
  {
    name: 'a log',
    fits: (line) =>
      LOG.some((pattern) => pattern.test(line)) ||
      (TIME.test(line.slice(0, 40)) &&
        !/[,;\t]\S/.test(line.slice(24)) &&
        wordsOf(line.replace(/^[^a-z]*/i, '')).length > 3),
    names: /\.log(?:\.\d+)?$/i,
  },
  {
    name: 'a file of settings',
    fits: (line) =>
      /^\[[a-z][\w .:"-]*\]$|^[a-z_][\w.-]*=[^=]*$|^(?:- )?[a-z][\w.-]*: (?:true|false|["'|>].*|\S*[/@]\S*|v?\d+\.\d+\.\d+)$/i.test(
        line,
      ),
    names: /\.(?:ya?ml|toml|ini|cfg|conf|env|properties|lock)$/i,
  },
  {
    name: 'source code',
    fits: (line) => CODE.some((pattern) => pattern.test(line)),
    names:
      /(?:\.(?:py|[cm]?[jt]sx?|java|c|h|cc|cpp|hpp|cs|go|rs|rb|php|pl|pm|r|sh|bat|ps1|sql|css|tex|kt|swift|lua|jl)|makefile|dockerfile)$/i,
  },
  {
    name: 'a damaged file of the format that its name gives',
    fits: () => false,
    names: /\.(?:graphml|gexf|gml|lgf|mmd|mermaid|json|xlsx|paj)$/i,
  },
  {
    name: 'prose',
    fits: isProse,
    names: /(?:\.(?:md|rst|adoc)|\b(?:readme|licen[cs]e|copying|changelog)(?:\.txt)?)$/i,
  },
];

function wordsOf(line: string): string[] {
  return line.split(' ').filter((word) => /\p{L}/u.test(word));
}

/** A run of words that are mostly in lower case and differ in length, as names and ids do not; or a sentence in CJK. */
function isProse(line: string): boolean {
  if (/\t|\S[,;]\S|\s(?:--|->|==)\s/.test(line)) return false;
  if (/[\p{Script=Han}\p{Script=Hiragana}]{4}[^。]*[。！？]/u.test(line)) return true;
  const words = wordsOf(line);
  const plain = words.filter((word) => /^[("“‘]?[\p{Ll}\p{Lo}][\p{L}\p{M}'’-]*[)"”]?[.,;:!?]*$/u.test(word));
  const endsSentence = /\p{L}{2}[.!?]["”)]?$/u.test(line);
  if (plain.length < (endsSentence ? 2 : 4) || 2 * plain.length < words.length) return false;
  const commas = words.filter((word) => /[,;]$/.test(word)).length;
  const lengths = plain.map(({ length }) => length);
  const isVaried = Math.min(...lengths) <= 3 && Math.max(...lengths) >= 4;
  return 3 * commas <= words.length && (endsSentence || (isVaried && words.length >= 6));
}

/** Refuses what is plainly no graph, and doubts what may be none. */
export function refuseOtherText(context: Context): void {
  const { sample, options, problems } = context;
  // Quoted names may hold anything, and so may comments and the attributes that NetworkX writes.
  const lines = sample.rows.map(({ text }) =>
    text
      .trim()
      .slice(0, LONGEST_LINE)
      .replace(/(?<=\S )\{'.*|\s(?:#|\/\/).*/, '')
      .replace(/(?<=^|[\s,;])"(?!GET|POST|use )(?:[^"\\]|\\.)+"/g, '"_"'),
  );
  const isScript = sample.comments.some(
    ({ line, text }) =>
      (line === 0 && text.startsWith('#!/')) || /^#(?:include\s*[<"]|pragma |ifndef )/.test(text),
  );
  const fitting = KINDS.map(({ fits }) => lines.filter(fits).length);
  const share = lines.filter((line) => KINDS.some(({ fits }) => fits(line))).length / lines.length;
  const named = KINDS.find(({ names }) => names.test((options.fileName ?? '').replace(/\.gz$/i, '')));
  const { name } = isScript
    ? { name: 'source code' }
    : (named ?? KINDS[fitting.indexOf(Math.max(...fitting))]);
  // One odd line among a few is a slip in an edge list, which its reader explains better.
  const isEvident = Math.max(...fitting) >= 2 || (lines.length === 1 && isProse(lines[0]));
  if (share >= (named || isScript ? PERHAPS : PLAINLY) && (isEvident || named || isScript))
    throw foreign(context, name, true);
  const areNumbers = lines.every((line) => /^[\d\s.,-]+$/.test(line));
  if (areNumbers || !(named || isScript || (share >= PERHAPS && isEvident))) return;
  const message = `This may be ${name} and no graph at all. If it is an edge list, ${howToChoose('edges')}.`;
  problems.doubt('not-a-graph', message, rangeOfLine(sample.rows[0]), {
    fixes: [chooseFormat(sample, 'edges')],
  });
}

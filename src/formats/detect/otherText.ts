/** Source code, prose, logs and settings have words on lines too, and some of those lines would pass for edges. */
import { rangeOfLine } from '../../text/positions';
import type { Sample, SampleLine } from '../../text/sample';
import type { Context } from '../core/context';
import { chooseFormat, howToChoose } from '../core/formatComment';
import { foreign } from './unsupportedFiles';

interface Kind {
  readonly name: string;
  /** For each line, whether it is typical of the kind and unlike a row of any graph. */
  readonly fits: (lines: readonly string[]) => boolean[];
  /** How much such a line counts in telling the kinds apart, since code holds prose too. */
  readonly weight: number;
  /** File names that say so. */
  readonly names: RegExp;
}

/** The shares of lines that must fit for a refusal, and for a doubt. */
const [PLAINLY, PERHAPS] = [0.5, 0.15];
/** So many lines that fit are no slips, and then the lesser share will do for a refusal. */
const MANY = 8;
const LONGEST_LINE = 300;

const CODE = [
  /^(?:import\s+(?:[\w.]+(?:\s+as\s+\w+)?;?$|[{*"']|\w+ from )|from\s+[\w.]+\s+import\s|(?:using|package|use)\s.*;$)/,
  /^(?:(?:export|public|private|protected|static|async|pub)\s+)*(?:def|fn|func|function|class|struct|interface|sub)\s+[\w.$]+\s*[(:{<]/,
  /^(?:(?:export\s+)?(?:const|let|var|my|local|int|auto)\s+)?[\w.$@[\]]+\s+(?:[-+*|:]?=|<-\s+[\w.]+\()\s*[^=\s]/,
  /^(?:if|elif|else|for|while|try|except|with|switch|case)\b.*(?:[:{]|; ?(?:then|do))$/,
  /^[\w.$:]+\((?![^()]*\)[\s,;]+\S).*\)[;,]?$|^return\b.*[;)\]]$|^[^;]*\)\s*(?:;|\{|=>.*)$/,
  /^[\])}]+[;,]?$|^\{$|^\/\*|\*\/$|^"""|^\* @\w/,
  /^(?:fi|done|esac|endif|else:?|set -\w+|(?:echo|exec|export|cd|exit) .*[$"'/=].*)$|\$[({]\w/,
  /^(?:subroutine \w+|implicit none|call \w+\(.*\)|@(?:include|import) .*)$|^\S+::\S+ ".*";$|\s\\$/i,
  /^(?:SELECT .* FROM|INSERT INTO|CREATE (?:TABLE|INDEX))\b|^[\w-]+\??: [^;]+;$|^[\w.#*:@][^{]* \{$/i,
];
const LOG = [
  /\b(?:TRACE|DEBUG|INFO|NOTICE|WARN|WARNING|ERROR|FATAL|CRITICAL)\b[\]:]? +\S+ \S|^(?:DEBUG|INFO|WARNING|ERROR):\w/,
  /^\[?[A-Z][a-z]{2} [A-Z\d ][a-z\d]{1,2} .{0,3}\d\d:\d\d:\d\d|\[\d\d\/\w{3}\/\d{4}:|^\[ *\d+\.\d{3,}\] /,
  /^at [\w.$<> ]+\(.*\)$|^File ".*", line \d|^\[[\d/:.,TZ+ -]*\d\d:\d\d:\d\d[^\]]*\] +\p{L}/u,
  // A time, then words: more of them than the two ends of an edge.
  /^[\d/T -]{0,12}\d\d:\d\d:\d\d\S*(?: +[^\s,;]*\p{L}[^\s,;]*){3}/u,
];
const SECTION = /^\[[a-z][\w .:"-]*\]$/i;
const SETTING = /^[a-z_][\w.-]*=[^=]*$|^[a-z][\w.-]*: (?:true|false|[|>]|\S*:\/\/\S*|v?\d+\.\d+\.\d+)$/i;
const FIELD = /^([a-z][\w-]*):(?:\s+(.*))?$/i;
const FIELD_KEY =
  /^(?:name|version|title|description|summary|package|type|default|id|url|host|port|path)$|^[a-z]+[_A-Z][a-z]/;
const FIELD_VALUE = /^(?:yes|no|on|off|null|\d+\.\d+)$|[/@$=]/;
const MARKUP = /^(?:={3,}|-{4,}|```.*|\.\. \S+::.*)$|\]\((?:https?:|#|\.)/;

const anyOf =
  (patterns: readonly RegExp[]): Kind['fits'] =>
  (lines) =>
    lines.map((line) => patterns.some((pattern) => pattern.test(line.trimStart())));

const KINDS: readonly Kind[] = [
  { name: 'a log', fits: anyOf(LOG), weight: 2, names: /\.log(?:\.\d+)?$/i },
  {
    name: 'a file of settings, such as YAML',
    fits: settingLines,
    weight: 3,
    names: /\.(?:ya?ml|toml|ini|cfg|conf|env|properties|lock)$/i,
  },
  {
    name: 'source code',
    fits: anyOf(CODE),
    weight: 3,
    names:
      /(?:\.(?:py|[cm]?[jt]sx?|java|c|h|cc|cpp|hpp|cs|go|rs|rb|php|pl|pm|r|sh|bat|ps1|sql|css|tex|kt|swift|lua|jl)|makefile|dockerfile)$/i,
  },
  {
    name: 'prose',
    fits: proseLines,
    weight: 1,
    names: /(?:\.(?:md|rst|adoc)|\b(?:readme|licen[cs]e|copying|changelog)(?:\.txt)?)$/i,
  },
];
const NAMED_FOR_FORMAT = /\.(?:graphml|gexf|gml|lgf|mmd|mermaid|json|xlsx|paj)$/i;

/** Refuses what is plainly no graph, and doubts what may be none. */
export function refuseOtherText(context: Context): void {
  const { sample, options } = context;
  const fileName = (options.fileName ?? '').replace(/\.gz$/i, '');
  const ending = NAMED_FOR_FORMAT.exec(fileName)?.[0];
  if (ending) doubt(context, `This does not start as a ${ending} file does, so it may be damaged.`);
  if (sample.rows.every(({ text }) => /^[\d\s.,-]+$/.test(text))) return;
  const lines = sample.rows.map(({ text }) => withoutFreeText(text));
  const fits = KINDS.map((kind) => kind.fits(lines));
  const scores = fits.map((fitting, at) => fitting.filter(Boolean).length * KINDS[at].weight);
  const count = lines.filter((_, line) => fits.some((fitting) => fitting[line])).length;
  const named = isScript(sample) ? 'source code' : KINDS.find(({ names }) => names.test(fileName))?.name;
  const name = named ?? KINDS[scores.indexOf(Math.max(...scores))].name;
  // One odd line among a few is a slip in an edge list, which its reader explains better.
  const isEvident =
    count >= 2 || (count === 1 && (named !== undefined || (lines.length === 1 && name === 'prose')));
  const share = isEvident ? count / lines.length : 0;
  if (share >= (named || count >= MANY ? PERHAPS : PLAINLY)) throw foreign(context, name, true);
  if (named || share >= PERHAPS) doubt(context, `This may be ${name}, and no graph at all.`);
  else if (mayBeFields(sample.rows)) doubt(context, 'This may be a file of settings, and no graph at all.');
}

/** `Version: 2.6` has the form of a list of neighbours, but settings have other words, and none is another's value. */
function mayBeFields(rows: readonly SampleLine[]): boolean {
  const fields = rows.map(({ text }) => FIELD.exec(text.trim())).filter((field) => field !== null);
  if (fields.length < Math.max(2, rows.length / 2)) return false;
  const keys = new Set(fields.map(([, key]) => key));
  const isLinked = ([, own, value = '']: string[]): boolean =>
    value.split(/[\s,;]+/).some((word) => word !== own && keys.has(word));
  const isTelling = ([, key, value = '']: string[]): boolean =>
    FIELD_KEY.test(key) || FIELD_KEY.test(key.toLowerCase()) || FIELD_VALUE.test(value);
  return fields.filter(isLinked).length <= fields.length / 5 && fields.some(isTelling);
}

function doubt({ sample, problems }: Context, sentence: string): void {
  problems.doubt(
    'not-a-graph',
    `${sentence} If it is an edge list, ${howToChoose('edges')}.`,
    rangeOfLine(sample.rows[0]),
    {
      fixes: [chooseFormat(sample, 'edges')],
    },
  );
}

function isScript({ comments }: Sample): boolean {
  return comments.some(
    ({ line, text }) =>
      (line === 0 && text.startsWith('#!/')) || /^#(?:include\s*[<"]|pragma |ifndef )/.test(text),
  );
}

/** Quoted names may hold anything, and so may comments and the attributes that NetworkX writes. */
function withoutFreeText(line: string): string {
  return line
    .slice(0, LONGEST_LINE)
    .replace(/(?<=[^\s=:]\s)\{['"}].*|\s(?:#|\/\/).*/, '')
    .replace(/(?<=^|[\s,;])"(?:[^"\\]|\\.)+"/g, '"_"')
    .trimEnd();
}

/** Lists of neighbours have colons too, but they do not nest. */
function settingLines(lines: readonly string[]): boolean[] {
  const indentOf = (line = ''): number => line.length - line.trimStart().length;
  const hasSections = lines.some((line) => SECTION.test(line));
  const nests = lines.some(
    (line, at) =>
      /^\s*[\w-]+:$/.test(line) &&
      (/^\s*- /.test(lines[at + 1] ?? '') ||
        (indentOf(lines[at + 1]) > indentOf(line) && /^\s*[\w-]+:(?: |$)/.test(lines[at + 1]))),
  );
  return lines.map((line) => {
    const text = line.trimStart();
    return (
      SECTION.test(text) ||
      SETTING.test(text) ||
      (hasSections && /^[\w.-]+ *=/.test(text)) ||
      (nests && /^- |^[\w-]+:(?: |$)/.test(text))
    );
  });
}

/** Lists of names end no sentences, and the rows of a table have the same delimiters in each. */
function proseLines(lines: readonly string[]): boolean[] {
  const isTable = [',', ';', '|'].some((mark) => {
    const widths = new Set(lines.map((line) => line.split(mark).length));
    return lines.length > 2 && widths.size === 1 && !widths.has(1);
  });
  const hasSentences = lines.some((line) => /(?:^| )\p{Ll}{2,}[.!?]["”)]?(?: |$)|[。！？]/u.test(line));
  return lines.map(
    (line) => MARKUP.test(line.trimStart()) || (hasSentences && !isTable && isProse(line.trimStart())),
  );
}

/** A run of words that are mostly in lower case and differ in length, as names and ids do not; or a sentence in CJK. */
function isProse(line: string): boolean {
  if (/\t|\S[,;]\S|\s(?:--|->|==)\s/.test(line)) return false;
  if (/[\p{Script=Han}\p{Script=Hiragana}]{4}[。！？]/u.test(line)) return true;
  const words = line.split(' ').filter((word) => /\p{L}/u.test(word));
  const plain = words.filter((word) => /^[("“‘]?[\p{Ll}\p{Lo}][\p{L}\p{M}'’-]*[)"”]?[.,;:!?]*$/u.test(word));
  const endsSentence = /\p{L}{2}[.!?]["”)]?$/u.test(line);
  if (plain.length < (endsSentence ? 2 : 4) || 2 * plain.length < words.length) return false;
  const commas = words.filter((word) => /[,;]$/.test(word)).length;
  const lengths = plain.map(({ length }) => length);
  const isVaried = Math.min(...lengths) <= 3 && Math.max(...lengths) >= 4;
  return 3 * commas <= words.length && (endsSentence || (isVaried && words.length >= 5));
}

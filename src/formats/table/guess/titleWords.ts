/** What the words of a title suggest. No list is complete, so they only add to the evidence of the cells. */
import { THRESHOLDS } from './evidence';
import { formOf } from './kinds';

const WORDS = {
  /** A name and no more: whose it is, the other words say. */
  name: 'name names fullname username nickname last label title nom nombre nome naam navn namn nimi imie имя фио 姓名 名前 氏名 이름',
  namePart:
    'surname forename firstname lastname vorname nachname prenom apellido cognome voornaam achternaam',
  person:
    'person people student pupil mentor mentee tutor tutee teacher reviewer player employee applicant ' +
    'candidate participant attendee member worker staff volunteer doctor nurse patient donor recipient ' +
    'driver rider buyer seller man woman men women boy girl host guest customer user author actor ' +
    'character supervisor giver fellow resident camper assistant instructor professor receiver santa big ' +
    'little coach advisor judge teilnehmer schuler spieler mitarbeiter eleve etudiant joueur alumno ' +
    'estudiante jugador aluno participante persona personne leerling deelnemer',
  thing:
    'paper submission job task project item product movie film hospital shift slot room course school ' +
    'topic module workshop machine car vehicle book activity assignment assigned allocation allocated ' +
    'projekt projet proyecto',
  /** One of two ends that are of one kind. */
  end:
    'source target from to start end head tail node vertex left right home away white black winner loser ego ' +
    'alter parent child gene protein sender origin destination src dst von nach quelle ziel origen destino',
  partner:
    'partner mate roommate buddy friend opponent pair paired match matched with met know like neighbor ' +
    'neighbour who whom binome pareja freund ami amigo',
  choice:
    'choice pick pref preference prefer preferred wish option rank ranking wahl wunsch choix voeu voeux opcion keuze scelta',
  weight:
    'weight w score cost value distance dist length rating fit compatibility similarity strength total ' +
    'penalty point count average amount price profit benefit utility affinity km mile gewicht punkte poids peso puntos',
  /** How many partners one may have. */
  limit: 'capacity quota slots seats places max maximum min minimum limit load demand supply',
  /** Says something of a vertex or a pair, and holds neither. */
  metadata:
    'time timestamp date day year month season round week email mail phone mobile cell address zip ' +
    'postcode age gender sex pronoun affiliation type kind note comment remark reason why description ' +
    'status department dept team group class grade level role office location city hometown campus ' +
    'country state region language major category color colour contact response browser skill interest ' +
    'keyword tag hobby relation relationship result url lat latitude lon lng longitude height size ' +
    'household family house dorm section division unit cohort board table court venue datum geburtsdatum ' +
    'ort fecha abteilung klasse expertise specialization specialty experience profession occupation ' +
    'position organisation organization company degree bio abstract hour rate wage salary budget style ' +
    'zone timezone photo link website priority seed elo gpa percent horodateur',
  day: 'mon tue tues wed thu thur thurs fri sat sun monday tuesday wednesday thursday friday saturday sunday morning afternoon evening',
  id: 'id uid no nr num number numero matricule roll index idx row edge line code key unnamed',
  ordinal:
    'a b c i j u v x y one two three first second third fourth fifth sixth seventh eighth ninth tenth st nd rd th erste zweite dritte',
} as const;
export type Sense = keyof typeof WORDS;

const SENSES = new Map(
  Object.entries(WORDS).flatMap(([sense, words]) => words.split(' ').map((word) => [word, sense as Sense])),
);
export const KNOWN_WORDS = [...SENSES.keys()];
const ARROWS = (
  'source target,source destination,source dest,origin destination,origin dest,from to,src dst,src dest,' +
  'src tgt,src trg,vertex mate'
).split(',');
const SURE =
  /^(?:timestamp|id|e-?mail|person|people|(?:student|pupil|mentee|reviewer|player|employee|applicant|candidate|participant|partner|roommate)s?)$/i;
const TO_AVOID =
  /\b(?:already|avoids?|conflicts?|exclu(?:de[ds]?|sions?)|forbidden|incompatible|previous(?:ly)?|never|not|enem(?:y|ies)|dislikes?|cannot|(?:can|don|won) t)\b/;
const MOST_KEPT = 20_000;

/** A guess asks the same of each title many times. Only the start of a long one counts. */
function oncePerTitle<Value>(make: (title: string) => Value): (title: string) => Value {
  const made = new Map<string, Value>();
  return (title) => {
    const start = title.slice(0, THRESHOLDS.characters);
    if (made.size === MOST_KEPT) made.clear();
    return (made.has(start) ? made : made.set(start, make(start))).get(start)!;
  };
}

/** In lower case and without accents: `Node_ID`, `team1` and `personA` each have two. */
export const wordsOf = oncePerTitle((title): readonly string[] => {
  const spaced = title.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').toLowerCase();
  return (
    spaced
      .normalize('NFD')
      .replace(/\p{M}/gu, '')
      .normalize()
      .match(/\p{L}+|\d+/gu) ?? []
  );
});

const withoutOrdinals = oncePerTitle((title) => wordsWithout(title, 'ordinal').join());

function senseOfWord(word = ''): Sense | undefined {
  if (/^\d/.test(word)) return 'ordinal';
  const singular = word.length > 3 ? word.replace(/ies$/, 'y').replace(/(?<=[cs]h)es$|s$/, '') : word;
  return SENSES.get(word) ?? SENSES.get(singular);
}

export function says(title: string, ...senses: Sense[]): boolean {
  return wordsOf(title).some((word) => senses.includes(senseOfWord(word)!));
}

function wordsWithout(title: string, ...senses: Sense[]): string[] {
  return wordsOf(title).filter((word) => !senses.includes(senseOfWord(word)!));
}

/** The words that tell whose column it is: `mentor`, for `Mentor ID` and `Mentor 2 name` alike. */
export function stemOf(title: string): string {
  const words = wordsWithout(title, 'name', 'namePart', 'id', 'ordinal');
  const isOfName = (word: string): boolean =>
    says(title, 'name') && /^(?:given|family|middle|full|your)$/.test(word);
  return words.filter((word) => !isOfName(word)).join(' ');
}

/** What a column holds: the last word tells in `Tutor email`, and the word that asks in a question. */
export function senseOf(title: string): Sense | undefined {
  const stem = stemOf(title);
  const words = stem.split(' ');
  const among = (...senses: Sense[]): Sense | undefined => senses.find((sense) => says(title, sense));
  if (/^(?:num(?:ber)? of|how m(?:any|uch)|(?:job.?)?title$)\b/i.test(title)) return 'metadata';
  if (/^(?:first|second|third|fourth|fifth|\d(?:st|nd|rd|th))$/i.test(title)) return 'choice';
  if (stem === '' || isNamePart(title)) return among('name', 'namePart') ? 'name' : among('id');
  if (words.length > THRESHOLDS.few) {
    const asked = /\bwhich (\S+)/.exec(stem)?.[1];
    if (asked) return senseOfWord(asked) === 'metadata' ? 'metadata' : 'choice';
    // In a sentence, these two are ordinary verbs.
    const rest = title.replace(/\b(?:like|know)\b/gi, '');
    return says(rest, 'partner') ? 'partner' : (among('choice', 'name') ?? 'metadata');
  }
  if (/\b(?:team|city|country|state)$/.test(stem) && wordsOf(title).length > 1) return 'end';
  if (senseOfWord(words[0]) === 'limit') return 'limit';
  const last = senseOfWord(words.at(-1));
  return isMetadata(last) ? last : (among('choice', 'partner') ?? last ?? among('name', 'metadata', 'id'));
}

export function isRole(sense: Sense | undefined): boolean {
  return /^(?:person|thing|end|partner|choice)$/.test(sense ?? '');
}

export function isWish(sense: Sense | undefined): boolean {
  return sense === 'choice' || sense === 'partner';
}

export function isMetadata(sense: Sense | undefined): boolean {
  return sense === 'metadata' || sense === 'weight' || sense === 'limit';
}

/** As the fields of a record are titled, and the columns of a grid are not: `on_call`, `Max hours`, `Are you new?` */
export function isField(title: string): boolean {
  const sense = senseOf(title);
  const isPlain = !/\d|\]$|(?: \S+){3}/.test(title);
  return (
    title.endsWith('?') ||
    wordsOf(title).includes('id') ||
    (isPlain && (isMetadata(sense) || sense === 'id' || title.includes('_')))
  );
}

/** Such as `Must not draw` and `Already met`. */
export const saysToAvoid = oncePerTitle((title) => TO_AVOID.test(wordsOf(title).join(' ')));

/** Whether every word is one that titles have. */
export function isKnown(title: string): boolean {
  return (
    wordsWithout(title, 'ordinal', 'day').some(({ length }) => length > 1) &&
    wordsOf(title).every(senseOfWord)
  );
}

/** `Student`, `Full name` and a question, but not `Student 7`, or `Driver`, which may be someone's job. */
export function isSureTitle(title: string): boolean {
  return (
    says(title, 'name', 'namePart') ||
    /\S[\s_]id$|\w \w.*\?$/i.test(title.slice(-THRESHOLDS.characters)) ||
    SURE.test(title)
  );
}

/** `First name` and `Surname`. */
export function isNamePart(title: string): boolean {
  return (
    says(title, 'namePart') || /\b(?:first|last|given|family|middle) name/.test(wordsOf(title).join(' '))
  );
}

/** The columns that the titles call the two ends, such as Source and Target, wherever they stand. */
export function namedEnds(titles: readonly string[]): number[] | undefined {
  const stems = titles
    .slice(0, THRESHOLDS.searched)
    .map((title) => stemOf(title).replace(/ (?:node|vertex)$|^node /, ''));
  const found = ARROWS.map((arrow) => arrow.split(' ').map((word) => stems.indexOf(word)));
  return found.find((columns) => !columns.includes(-1));
}

/** Titles that differ only in their numbering, as `team1` and `team2` do, or `Name` and `Name`. */
export function areNumbered(first: string, second: string): boolean {
  return first !== '' && second !== '' && withoutOrdinals(first) === withoutOrdinals(second);
}

/** Titles that belong together: numbered, `Home team` and `Away team`, or `Tutor` and `Tutee`. */
export function areAlike(first: string, second: string): boolean {
  if (isNamePart(first) || isNamePart(second)) return false;
  const [a, b] = [first, second].map(wordsOf);
  const [own, other] = [a.filter((word) => !b.includes(word)), b.filter((word) => !a.includes(word))];
  if (own.length !== 1 || other.length !== 1 || areNumbered(first, second)) return areNumbered(first, second);
  if ([...own, ...other].some((word) => says(word, 'name', 'id', 'metadata', 'weight'))) return false;
  return (
    a.length > 1 ||
    [own, other].every(([word]) => says(word, 'end')) ||
    /^(.{3,})[eo]r \1ee$|^(.{3,})ee \2[eo]r$/.test(`${own[0]} ${other[0]}`)
  );
}

/** As a grid's titles often are: numbered, times, days, or a form's `Rate each [Ann]`. */
export function areOneFamily(first: string, second: string): boolean {
  const isSlot = (title: string): boolean => /\]$/.test(title) || says(title, 'day');
  const areTimes = /\d\D\d/.test(first) && formOf(first) === formOf(second);
  return areNumbered(first, second) || areTimes || (isSlot(first) && isSlot(second));
}

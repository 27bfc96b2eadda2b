/**
 * Tells the code page of text that is not Unicode. Each candidate decodes the same bytes, and is charged about as many
 * bits for each character as that character is surprising in its languages. The cheapest wins.
 */

export interface Guess {
  readonly encoding: string;
  /** Whether it reads as ordinary text, and no other comes close. */
  readonly clear: boolean;
  /** Its first word that is not ASCII. */
  readonly word: string;
}

interface Candidate {
  readonly encoding: string;
  /** Bits charged beforehand, for being less common. */
  readonly rarity: number;
  /** `ranked` has the most frequent characters first; `bits` prices one by its place there, or −1. */
  readonly ranked: string;
  readonly bits: (rank: number, char: string) => number;
  readonly script: 'latin' | 'other';
}

const WESTERN = 'windows-1252';
const ASCII_BITS = 5;
const CLEAR_LEAD = 12;
/** Bits for each byte above ASCII, beyond which text is garbled under even the best candidate. */
const ORDINARY = 7.5;
const SAMPLE_BYTES = 1 << 14;
const PUNCTUATION = '\u00a0€£°§«»–—‘’“”„…•·©®™×½¿¡ºª№\u3000、。，．・：；！？（）「」“”';

const latin = (rank: number): number => (rank < 0 ? 13 : 5 + rank / 12);
const alphabet = (rank: number): number => (rank < 0 ? 14 : 3.3 + rank / 7);

/** The standards of East Asia put their everyday characters in one run of first bytes. */
function everyday(encoding: string, first: number, last: number): (rank: number, char: string) => number {
  let common: Set<string> | undefined;
  const pairs = (): number[] =>
    Array.from({ length: (last - first + 1) * 191 }, (_, at) => [
      first + Math.floor(at / 191),
      0x40 + (at % 191),
      10,
    ])
      .filter(([, second]) => second > 0xa0 || /jis|big/.test(encoding))
      .flat();
  return (rank, char) => {
    if (rank >= 0) return 8;
    if (/[\u3041-\u30fc]/.test(char)) return /jis|jp/.test(encoding) ? 7 : 18;
    common ??= new Set(new TextDecoder(encoding).decode(Uint8Array.from(pairs())));
    return common.has(char) ? 13 : 19;
  };
}

const HANZI =
  '的一是了我不人在有中大小子明文国國华華王李张張刘劉陈陳杨楊黄黃赵趙吴吳周徐孙孫马馬朱胡郭何高林罗羅郑鄭梁谢謝宋唐许許韩韓冯曹彭曾伟偉芳娜敏静靜丽麗强強磊军軍洋勇艳杰娟涛超秀英霞平刚玉兰红建志海晓美三四五六七北京上南东東西山州市天广学學生师師老名姓导';
const KANJI =
  '田中山本藤佐木井川村野大小高橋鈴伊渡辺加吉松林清水森池石原岡島子郎太一美花健二三日人名前東京都阪先生学';
const HANGUL =
  '김이박최정강조윤장임한오서신권황안송전홍유고문양손배민수지영현준우진희은철성재호미연경주하동아예원상혜선승태기인나다라가사자리시도부산대구울광천학생름의는에을멘토티';
const RUSSIAN = 'оаеинтрслвкмдпуяыьгзбчйхжшюцщэфіїєёъ';

const CANDIDATES: readonly Candidate[] = [
  {
    encoding: WESTERN,
    rarity: 0,
    ranked: 'éáíóüöäñèçãúåøàßêëâôæõîïšžûìòùœýðþÿ',
    bits: latin,
    script: 'latin',
  },
  {
    encoding: 'windows-1250',
    rarity: 4,
    ranked: 'áéíłóěšřčžýęąśżńćöüőúůăşţňźďťľűđäâîô',
    bits: latin,
    script: 'latin',
  },
  { encoding: 'windows-1254', rarity: 5, ranked: 'ıüşçöğİâîû', bits: latin, script: 'latin' },
  { encoding: 'windows-1251', rarity: 3, ranked: RUSSIAN, bits: alphabet, script: 'other' },
  { encoding: 'koi8-r', rarity: 8, ranked: RUSSIAN, bits: alphabet, script: 'other' },
  { encoding: 'ibm866', rarity: 9, ranked: RUSSIAN, bits: alphabet, script: 'other' },
  {
    encoding: 'windows-1253',
    rarity: 7,
    ranked: 'αοιτνεςρηκσμλπάίυέγόήωδύθχώφβξζψ',
    bits: alphabet,
    script: 'other',
  },
  {
    encoding: 'windows-1255',
    rarity: 8,
    ranked: 'יוהלארמתבנשדעםחכקןפסגטצזךףץ',
    bits: alphabet,
    script: 'other',
  },
  {
    encoding: 'windows-1256',
    rarity: 7,
    ranked: 'اليمونردبعتةسهحفأكقجصشخطزإىضغثذءئظ',
    bits: alphabet,
    script: 'other',
  },
  { encoding: 'gbk', rarity: 3, ranked: HANZI, bits: everyday('gbk', 0xb0, 0xd7), script: 'other' },
  { encoding: 'big5', rarity: 6, ranked: HANZI, bits: everyday('big5', 0xa4, 0xc6), script: 'other' },
  {
    encoding: 'shift_jis',
    rarity: 3,
    ranked: KANJI,
    bits: everyday('shift_jis', 0x88, 0x98),
    script: 'other',
  },
  { encoding: 'euc-jp', rarity: 8, ranked: KANJI, bits: everyday('euc-jp', 0xb0, 0xcf), script: 'other' },
  { encoding: 'euc-kr', rarity: 3, ranked: HANGUL, bits: everyday('euc-kr', 0xb0, 0xc8), script: 'other' },
];

export function guessCodePage(bytes: Uint8Array): Guess {
  const sample = wordsAboveAscii(bytes);
  const readings = CANDIDATES.flatMap((candidate) => {
    const text = decoded(sample, candidate.encoding);
    return text === undefined
      ? []
      : { encoding: candidate.encoding, text, bits: candidate.rarity + bitsFor(text, candidate) };
  }).sort((a, b) => a.bits - b.bits);
  const high = sample.filter((byte) => byte >= 0x80).length;
  const [cheapest] = readings;
  // Icelandic has rare letters, and would pass for Czech or Turkish; so Western text that makes sense gets a head start.
  const western = readings.find(({ encoding, text }) => encoding === WESTERN && !/[^\p{L} -~]/u.test(text));
  const best = western && western.bits - cheapest.bits < high / 4 ? western : cheapest;
  const rival = readings.find(({ text }) => text !== best.text);
  const isOrdinary = best.bits - ASCII_BITS * (sample.length - high) <= ORDINARY * high + CLEAR_LEAD / 2;
  // Nearly every Western text would do in a neighbouring code page too.
  const isUnrivalled = cheapest.encoding === WESTERN || !rival || rival.bits - best.bits >= CLEAR_LEAD;
  return { encoding: best.encoding, clear: isOrdinary && isUnrivalled, word: best.text.split(' ', 1)[0] };
}

/** Each different word once, with a space after it. No code page has a byte below `@` inside a character. */
function wordsAboveAscii(bytes: Uint8Array): Uint8Array {
  const seen = new Set<string>();
  const sample: number[] = [];
  for (
    let at = 0, looked = 0;
    at < bytes.length && sample.length < SAMPLE_BYTES && looked < SAMPLE_BYTES;
    at++
  ) {
    if (bytes[at] < 0x80) continue;
    let start = at;
    while (bytes[start - 1] >= 0x40 && at - start < 40) start--;
    while (bytes[at] >= 0x40) at++;
    const word = bytes.subarray(start, Math.min(at, start + 200));
    if (!seen.has(word.join())) sample.push(...word, 0x20);
    seen.add(word.join());
    looked++;
  }
  return Uint8Array.from(sample);
}

/** Undefined where the runtime lacks the code page. */
function decoded(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    // Streaming avoids a shortcut in some versions of Node that reads Windows-1252 as Latin-1.
    return new TextDecoder(encoding).decode(bytes, { stream: true });
  } catch {
    return undefined;
  }
}

function bitsFor(text: string, { ranked, bits, script }: Candidate): number {
  const isAsciiLetter = (char = ''): boolean => /[a-z]/i.test(char);
  const isLetter = (char = ''): boolean => /\p{L}/u.test(char);
  let total = 0;
  for (let at = 0; at < text.length; at++) {
    const [before, char, after] = [text[at - 1] ?? ' ', text[at], text[at + 1]];
    if (char < '\x80') total += ASCII_BITS;
    else if (char === '\ufffd' || /[\p{Cc}\p{Co}]/u.test(char)) total += 30;
    else if (/[£€©®™½]/.test(char) && isLetter(after)) total += 14;
    else if (PUNCTUATION.includes(char))
      total += isLetter(before) && isLetter(after) && !/[’–\u00a0\u3000-\uffff]/.test(char) ? 14 : 7;
    else {
      total += bits(Math.max(ranked.indexOf(char), ranked.indexOf(char.toLowerCase())), char);
      if (/\p{Lu}/u.test(char) && isLetter(before)) total += /\p{Ll}/u.test(before) ? 8 : 1;
      // Accented letters stand among plain ones, and other scripts stand apart from them.
      if (script === 'latin' && before >= '\x80' && isLetter(before)) total += 3;
      if (script === 'other' && (isAsciiLetter(before) || isAsciiLetter(after))) total += 8;
      if (script === 'other' && !isLetter(before) && !isLetter(after)) total += 4;
    }
  }
  return total;
}

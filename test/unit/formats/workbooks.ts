/** Workbooks made from their XML. */
import { strToU8, zipSync } from 'fflate';

export function rowsAsXml(rows: string[][]): string {
  const cell = (text: string) => `<c t="inlineStr"><is><t>${text}</t></is></c>`;
  return rows.map((row) => `<row>${row.map(cell).join('')}</row>`).join('');
}

/** Each sheet is its rows in XML; a name that starts with a dot is hidden. */
export function workbook(sheets: Record<string, string>, parts: Record<string, string> = {}): Uint8Array {
  const names = Object.keys(sheets);
  const entries = names.map(
    (name, at) => `<sheet name="${name}" r:id="r${at}" ${name[0] === '.' ? 'state="hidden"' : ''}/>`,
  );
  const relations = names.map((_, at) => `<Relationship Id="r${at}" Type="x/worksheet" Target="${at}.xml"/>`);
  return archive({
    'xl/workbook.xml': `<workbook><sheets>${entries.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${relations.join('')}</Relationships>`,
    ...Object.fromEntries(
      names.map((name, at) => [
        `xl/${at}.xml`,
        `<worksheet><sheetData>${sheets[name]}</sheetData></worksheet>`,
      ]),
    ),
    ...parts,
  });
}

export function archive(parts: Record<string, string>): Uint8Array {
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, text]) => [name, strToU8(text)])));
}

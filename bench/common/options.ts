/** The names in a list with commas, which must all be known; without a list, all that are known. */
export function chosen<Name extends string>(list: string | undefined, known: readonly Name[]): Name[] {
  const names = (list?.split(',') ?? [...known]) as Name[];
  const unknown = names.find((name) => !known.includes(name));
  if (unknown) throw new Error(`"${unknown}" is none of ${known.join(', ')}.`);
  return names;
}

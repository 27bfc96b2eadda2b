// A cached folder is trusted only while it has every file that it had when it was made.
import { lstatSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';

const INVENTORY = 'inventory.json';

export function writeInventory(folder) {
  writeFileSync(path.join(folder, INVENTORY), JSON.stringify(Object.fromEntries(sizesIn(folder, ''))));
}

/** Why the folder cannot be trusted, if it cannot. */
export function damageIn(folder) {
  let sizes;
  try {
    sizes = JSON.parse(readFileSync(path.join(folder, INVENTORY), 'utf8'));
  } catch {
    return 'it was not installed to the end';
  }
  const changed = Object.keys(sizes).find((file) => sizeOf(path.join(folder, file)) !== sizes[file]);
  return changed && `${changed} is missing or has changed`;
}

function* sizesIn(root, folder) {
  for (const entry of readdirSync(path.join(root, folder), { withFileTypes: true })) {
    const file = path.join(folder, entry.name);
    if (entry.isDirectory()) yield* sizesIn(root, file);
    else if (file !== INVENTORY) yield [file, sizeOf(path.join(root, file))];
  }
}

function sizeOf(file) {
  return lstatSync(file, { throwIfNoEntry: false })?.size;
}

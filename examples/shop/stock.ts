// The shop's database: one number in a file. No stamp passes through it, as none does through a
// real database, so the clock cannot see one replica read what the other wrote.
import { randomUUID } from 'node:crypto';
import { readFile, rename, writeFile } from 'node:fs/promises';

export async function readStock(file: string): Promise<number> {
  return Number(await readFile(file, 'utf8'));
}

/** Each write is atomic, so a reader never sees half of one. */
export async function writeStock(file: string, count: number): Promise<void> {
  const draft = `${file}.${randomUUID()}`;
  await writeFile(draft, `${count}\n`);
  await rename(draft, file);
}

import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const FROZEN = fileURLToPath(new URL('frozen', import.meta.url));

export const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));
export const manifestOf = (root) => readJson(root, 'package.json');
export const commandOf = (root) => join(root, manifestOf(root).bin.repcl);

/** What the package in `root` exports. `repcl/clock` has the name `repcl-clock`, to suit a file. */
export function entryPoints(root) {
  const built = (file) => ({
    code: join(root, file),
    types: join(root, file.replace(/\.([cm])js$/, '.d.$1ts')),
  });
  return Object.entries(manifestOf(root).exports)
    .filter(([, target]) => typeof target === 'object')
    .map(([subpath, target]) => ({
      name: `repcl${subpath.slice(1).replaceAll('/', '-')}`,
      import: built(target.import),
      require: built(target.require),
    }));
}

/** In a process of its own, since loading `repcl/register` starts the SDK. */
export function namesLoaded(file, how) {
  const load =
    how === 'import' ? 'import(url.pathToFileURL(process.argv[1]))' : 'require(process.argv[1])';
  const script = `Promise.resolve(${load}).then((m) => console.log(Object.keys(m).join()))`;
  const env = { ...process.env, OTEL_SDK_DISABLED: 'true' };
  return (
    execFileSync(process.execPath, ['-e', script, file], { env, encoding: 'utf8' }).match(
      /[^,\n]+/g,
    ) ?? []
  );
}

import { dirname, isAbsolute, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { originalPosition } from './source-maps.ts';

type Frame = NodeJS.CallSite;

/** Capturing costs by the frame, and a driver's direct caller is within the first few. */
const NEAR = 6;
const FAR = 100;

/** The first line of the user's code on the stack, and failing that the first that awaits it. */
export interface Sites {
  calling?: string | undefined;
  awaiting?: string | undefined;
}

/** `below` is a running function. It and all that it has called are left out. */
export function sitesBelow(below: (...args: never[]) => unknown): Sites {
  const near = framesBelow(below, NEAR);
  const sites = sitesIn(near);
  const isAll = near.length < NEAR || (sites.calling ?? sites.awaiting) !== undefined;
  return isAll ? sites : sitesIn(framesBelow(below, FAR));
}

function sitesIn(frames: readonly Frame[]): Sites {
  let isOtherTask = false;
  for (const frame of frames) {
    const file = frame.getFileName();
    // A pool calls its next waiter from the stack of whoever released the connection.
    if (file === 'node:async_hooks' && frame.getFunctionName() === 'runInAsyncScope')
      isOtherTask = true;
    const site = isOtherTask || !file ? undefined : siteOf(file, frame);
    if (site !== undefined) return frame.isAsync() ? { awaiting: site } : { calling: site };
  }
  return {};
}

const keepFrames = (_: Error, frames: Frame[]) => frames;

function framesBelow(below: (...args: never[]) => unknown, limit: number): Frame[] {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it is only put back
  const { prepareStackTrace, stackTraceLimit } = Error;
  try {
    Error.prepareStackTrace = keepFrames;
    Error.stackTraceLimit = limit;
    const holder: { stack?: unknown } = {};
    Error.captureStackTrace(holder, below);
    return Array.isArray(holder.stack) ? (holder.stack as Frame[]) : [];
  } catch {
    // `Error` is frozen.
    return [];
  } finally {
    Reflect.set(Error, 'prepareStackTrace', prepareStackTrace);
    Reflect.set(Error, 'stackTraceLimit', stackTraceLimit);
  }
}

/** For each file, its sites by position; or `false` if it is not the user's. Bounded by the code's size. */
const files = new Map<string, Map<number, string | undefined> | false>();

let onLibrary: ((path: string) => void) | undefined;

/** `listener` hears of each file that is not the user's, the first time that it is on a stack. */
export function whenLibraryIsSeen(listener: (path: string) => void): void {
  onLibrary = listener;
}

function siteOf(file: string, frame: Frame): string | undefined {
  let sites = files.get(file);
  if (sites === undefined) {
    files.set(file, (sites = isUsers(pathOf(file)) && new Map()));
    if (!sites) onLibrary?.(pathOf(file));
  }
  if (!sites) return undefined;
  const position = frame.getPosition();
  if (!sites.has(position)) {
    const { source, line } = originalPosition(file, frame);
    const path = pathOf(source);
    // A bundle holds libraries as well as the user's code.
    sites.set(position, isUsers(path) ? `${shorten(path)}:${line}` : undefined);
  }
  return sites.get(position);
}

const pathOf = (file: string): string => (file.startsWith('file:') ? fileURLToPath(file) : file);

/** repcl's own folder lies outside `node_modules` when it is linked. */
const OWN_FOLDER = dirname(fileURLToPath(import.meta.url)).replace(/[\\/]sites$/, '') + sep;
/** Prisma can copy its runtime into the user's folders. */
const LIBRARY = /(?:^|[\\/])(?:node_modules[\\/]|runtime[\\/](?:library|client)\.[cm]?js$)/;

const isUsers = (path: string): boolean =>
  !path.startsWith('node:') && !path.startsWith(OWN_FOLDER) && !LIBRARY.test(path);

const shorten = (path: string): string =>
  (isAbsolute(path) ? relative(process.cwd(), path) : path).replaceAll(sep, '/');

import { COMMANDS, TOUCHES_NO_VALUE } from './redis-commands.ts';
import { wordsOf, type Query, type Touch, type Usage } from './usage.ts';

/** The official instrumentations put this in place of the arguments that they leave out. */
const ELISION = / ?\[(\d+) other arguments\]$/;
/** Enough for any command to notice that it has keys out of sight. */
const MAX_HIDDEN = 4;
const SCRIPT = /^(EVAL|FCALL)/;

const HIDDEN_KEY =
  'the query text leaves out a key; give the instrumentation a dbStatementSerializer that keeps it';

/** Whether the span is one command of a `MULTI` or a pipeline, which run in the order given. */
export const isBatched = ({ operation = '' }: Query): boolean =>
  /^(MULTI|PIPELINE)\b/i.test(operation);

export function redisUsage(query: Query, spanName: string): Usage {
  const { text } = query;
  if (text === undefined) {
    const named = wordsOf(query.operation ?? spanName.replace(/^redis-/, '')).at(-1)!;
    return commandUsage(named);
  }
  if (!text.includes('\n')) return commandUsage(text);

  // Some languages' instrumentations give a whole pipeline one span, with a command on each line.
  const usages = text.split('\n').map(commandUsage);
  const isPipeline = usages.every(({ operation }) => isKnown(operation));
  if (!isPipeline) return usages[0]!;
  return {
    operation: 'PIPELINE',
    touches: usages.flatMap(({ touches }) => touches),
    problem: usages.find(({ problem }) => problem)?.problem,
  };
}

const isKnown = (operation: string) => COMMANDS.has(operation) || TOUCHES_NO_VALUE.has(operation);

function commandUsage(text: string): Usage {
  const elision = ELISION.exec(text);
  const [name = '', ...shown] = wordsOf(elision ? text.slice(0, elision.index) : text);
  const operation = name.toUpperCase();
  const command = COMMANDS.get(operation);
  if (!command) return { operation, touches: [], problem: whyUnknown(operation) };

  const args = shown.map((arg) => (arg === '?' ? undefined : arg));
  for (let i = Math.min(Number(elision?.[1] ?? 0), MAX_HIDDEN); i > 0; i--) args.push(undefined);
  const setsIfAbsent = operation === 'SET' && args.slice(2).some((arg) => /^nx$/i.test(arg ?? ''));
  if (setsIfAbsent) return commandUsage(`SETNX ${shown[0]!}`);

  const touches: Touch[] = [];
  let problem: string | undefined;
  for (const [access, keysAmong] of command) {
    for (const key of keysAmong(args)) {
      if (key === undefined) problem = HIDDEN_KEY;
      else touches.push({ name: key, access });
    }
  }
  return { operation, touches, problem, access: command[0]![0] };
}

function whyUnknown(operation: string): string | undefined {
  if (TOUCHES_NO_VALUE.has(operation)) return undefined;
  return SCRIPT.test(operation)
    ? 'what a script reads and writes is not known'
    : 'the keys of this command are not known';
}

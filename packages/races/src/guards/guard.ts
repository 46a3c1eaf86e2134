// What keeps another request's write from doing harm between a read and a write.
import { NULL_VALUE, type Touch } from '@repcl/access';
import { idOf, isDescription, isIdColumn, isSupply, isWriteTime } from '../request/columns.ts';
import { asksFor, changedColumns, isSameRow, testsChangedColumn } from '../request/conflict.ts';
import {
  isExecution,
  isRead,
  type History,
  type Lock,
  type RequestStep,
} from '../request/types.ts';
import type { Guard } from '../types.ts';
import { isFill } from './cache-fill.ts';
import {
  isSerializable,
  locksGaps,
  needsSerializablePartner,
  refusesStaleWrites,
} from './isolation.ts';
import { describeLock, isAbout, isOnSameKey, locksAround, standsFor } from './locks.ts';

/** A guard, with what it asks of the other request. */
export interface Protection extends Guard {
  /** It holds only against a partner that takes one of these. */
  readonly locks?: readonly Lock[];
  /** It holds only against a partner that is serializable too. */
  readonly needsSerializable?: boolean;
  /** It holds only against a partner that changes `column` whenever it changes one of `covers`. */
  readonly version?: { readonly column: string; readonly covers: readonly string[] };
}

type Rule = (read: RequestStep, write: RequestStep, history: History) => Protection | undefined;

const guard = (kind: Guard['kind'], description: string): Protection => ({ kind, description });

export const inOneTransaction = (read: RequestStep, write: RequestStep): boolean =>
  read.transaction ? read.transaction === write.transaction : read.execution === write.execution;

const isRedis = ({ execution }: RequestStep) => execution.operation.system === 'redis';

const byMulti: Rule = (read, write) =>
  isRedis(write) && inOneTransaction(read, write)
    ? guard('multi', 'one MULTI, which nothing interrupts')
    : undefined;

export const byWatch: Rule = (read, write, { locks }) => {
  const watches = (lock: Lock) =>
    lock.kind === 'watch' &&
    lock.from < read.at &&
    lock.until >= write.at &&
    (lock.key === undefined || isOnSameKey(lock, read));
  return write.transaction && isRedis(write) && locks.some(watches)
    ? guard('watch', 'WATCH, provided that the request has its connection to itself')
    : undefined;
};

/** A write that decides for itself, in one step of the store. `read` is what came before it, if anything. */
export function byTheWrite(
  read: RequestStep | undefined,
  write: RequestStep,
): Protection | undefined {
  const { touch } = write;
  if (touch.verb === 'script')
    return guard('script', 'a script, provided that it checks for itself');
  if (touch.verb === 'upsert') {
    const isInVain =
      read &&
      (overwritesWhatWasRead(read, touch) || missesCheck(read, touch) || surveys(read, write));
    return isInVain
      ? undefined
      : guard('upsert', 'an upsert, provided that a unique key covers what was checked');
  }
  // A count over other rows is not checked again by a condition on this one.
  if (read?.touch.aggregate && !isSameRow(read, write)) return undefined;
  const column = conditionOf(touch);
  if (column !== undefined) {
    if (read && surveys(read, write) && !Object.hasOwn(read.touch.tests, column)) return undefined;
    const isExposed = (other: string) =>
      touch.sets?.[other]?.how === 'overwrite' && !Object.hasOwn(touch.tests, other);
    const isOpen = read && !keepsRowFresh(read, write);
    const covers = isOpen ? changedColumns(touch, read.touch).filter(isExposed) : [];
    return {
      ...guard('conditional-write', `a write that is conditional on ${column}`),
      ...(covers.length > 0 && { version: { column, covers } }),
    };
  }
  if (touch.verb === 'delete' && touch.returning)
    return guard('conditional-write', 'a delete that reports what it removed');
  return undefined;
}

const keepsRowFresh = (read: RequestStep, write: RequestStep) =>
  inOneTransaction(read, write) &&
  (!!read.touch.lock || refusesStaleWrites(read) || isSerializable(read));

/** Whether `read` listed the rows that meet a condition, and `write` takes just one off that list. */
function surveys(read: RequestStep, write: RequestStep): boolean {
  const { touch, execution } = read;
  if (touch.single || (execution.operation.rows ?? 2) < 2) return false;
  const isOnlyWrite = !write.request.work.some(
    (work) =>
      work !== write.execution &&
      isExecution(work) &&
      work.operation.statement === write.execution.operation.statement,
  );
  return testsChangedColumn(touch, write.touch) && !isSameRow(read, write) && isOnlyWrite;
}

/** Two requests that both pass a check need not collide on a column that it did not test. */
export function missesCheck(
  { touch, execution: { operation } }: RequestStep,
  upsert: Touch,
): boolean {
  const isCheck = touch.aggregate ?? !operation.rows;
  const wasTested = (column: string) => Object.hasOwn(touch.tests, column);
  if (!isCheck) return false;
  if (operation.system === 'postgresql') return !Object.keys(upsert.tests).every(wasTested);
  // MySQL names no key. One that brings an id, and rewrites what was checked, collides on the id.
  const bringsId = upsert.rows.some((row) => idOf(row) !== undefined) && !wasTested('id');
  const rewritesCheck = Object.entries(upsert.sets ?? {}).some(
    ([column, { how }]) => how === 'overwrite' && wasTested(column),
  );
  return operation.system === 'mysql' && bringsId && rewritesCheck;
}

function overwritesWhatWasRead({ touch, execution }: RequestStep, upsert: Touch): boolean {
  const isOverwritten = (column: string) =>
    upsert.sets?.[column]?.how === 'overwrite' && !Object.hasOwn(touch.tests, column);
  const wasRead = (column: string) => asksFor(touch, column) || (execution.operation.rows ?? 0) > 0;
  return (
    conditionOf(upsert) === undefined &&
    changedColumns(upsert, touch).some((column) => isOverwritten(column) && wasRead(column))
  );
}

/**
 * A column that the write both tests and changes, so that of two such writes the second sees the
 * first. A bound such as `stock > 0` is enough for an atomic update, but not for a number
 * that the code worked out.
 */
function conditionOf({ tests, sets = {}, rows }: Touch): string | undefined {
  return Object.entries(sets).find(
    ([column, { how, value, valueType = 'number', fromRequest }]) => {
      if (!Object.hasOwn(tests, column) || isIdColumn(column)) return false;
      if (how !== 'overwrite') return true;
      if (tests[column] === 'other') return valueType !== 'number' || fromRequest === true;
      // Some ORMs write a row's key back unchanged.
      const old = rows[0]?.[column];
      return old !== undefined && value !== undefined
        ? old !== value
        : Object.keys(tests).length > 1;
    },
  )?.[0];
}

export const byLockingRead: Rule = (read, write) => {
  const { lock } = read.touch;
  const addsRow = write.touch.verb === 'insert' || write.touch.verb === 'upsert';
  const hasLockedRow = write.touch.verb !== 'insert' && read.execution.operation.rows !== 0;
  // MySQL's INSERT … SELECT and its UPDATE's subqueries lock what they read.
  const isImplied = read.execution === write.execution && locksGaps(read);
  if (!(lock ?? isImplied) || !inOneTransaction(read, write)) return undefined;
  if (addsRow && !hasLockedRow && !locksGaps(read)) return undefined;
  return lock === 'exclusive' && (!addsRow || hasLockedRow)
    ? guard('row-lock', 'a locking read, held to the end of its transaction')
    : guard(
        'row-lock',
        'a locking read that both can hold, so that one request ends in a deadlock',
      );
};

const byIsolation: Rule = (read, write, { steps }) => {
  if (!read.transaction || !inOneTransaction(read, write)) return undefined;
  const level = `${read.transaction.isolation.replace('-', ' ')} isolation`;
  const writes = steps.filter(
    (step) =>
      step.transaction === read.transaction && step.resource === read.resource && !isRead(step),
  );
  const { rows, aggregate } = read.touch;
  const writesEveryRow =
    rows.length > 1 && !aggregate && write.touch.verb === 'update' && writes.length >= rows.length;
  // Two that store a total write one row, wherever they counted.
  const storesTotal = read.resource !== write.resource;
  if (refusesStaleWrites(read) && (isSameRow(read, write) || writesEveryRow || storesTotal))
    return guard('isolation', level);
  if (!isSerializable(read)) return undefined;
  return { ...guard('isolation', level), needsSerializable: needsSerializablePartner(read) };
};

/** A compare-and-set on the row, or on its parent, that only one of two requests can win. */
const byClaim: Rule = (read, write, { steps }) => {
  for (const claim of steps) {
    const column =
      claim.touch.verb === 'update' && claim !== write ? conditionOf(claim.touch) : undefined;
    if (column === undefined || claim.touch.tests[column] !== 'equal') continue;
    if (isAbout(claim, read) !== true) continue;
    const isInTime = claim.at < write.at || inOneTransaction(claim, write);
    const { how, valueType } = claim.touch.sets![column]!;
    // A new version keeps out only those who read the old one. A status keeps out all who follow.
    const isVersion =
      how === 'atomic' || valueType === 'number' || /version|^_*v$|rev/.test(column);
    const wasReadFirst = steps.some(
      (step) => step.resource === claim.resource && isRead(step) && step.at <= read.at,
    );
    const covers = isVersion ? wasReadFirst && inOneTransaction(claim, write) : isInTime;
    if (covers)
      return guard(
        'conditional-write',
        `a write that is conditional on ${claim.touch.pattern}.${column}`,
      );
  }
  return undefined;
};

const byLock: Rule = (read, write, history) => {
  const locks = locksAround(history, read, write).filter((lock) => standsFor(lock, read, history));
  if (locks.length === 0) return undefined;
  // The server makes every writer of a row wait for its lock, whether or not they ask.
  const own = locks.find(
    ({ step }) => step?.resource === read.resource && write.touch.verb !== 'insert',
  );
  return own
    ? guard('row-lock', describeLock(own))
    : { ...guard('lock', describeLock(locks[0]!)), locks };
};

/** Text that came with the request replaces text that was there. Whoever is last wins, as in turn. */
const byBlindWrite: Rule = (read, write) => {
  const { rows, result } = read.execution.operation;
  const columns = isRedis(write) ? ['value'] : changedColumns(write.touch, read.touch);
  const isBlind = (column: string) => {
    const { how, valueType, fromRequest } = write.touch.sets?.[column] ?? {};
    const old = result?.[0]?.[column];
    const wasSet =
      isRedis(write) ||
      (old !== undefined &&
        (old !== NULL_VALUE || isDescription(column)) &&
        !isSoleConcern(read.touch, column));
    return (
      how === 'overwrite' &&
      valueType === 'string' &&
      fromRequest === true &&
      wasSet &&
      !/stat(us|e)/.test(column)
    );
  };
  return rows === 1 && columns.length > 0 && columns.every(isBlind)
    ? guard('blind-write', 'a new value that came with the request, and not from the read')
    : undefined;
};

const isSoleConcern = ({ tests, columns }: Touch, column: string) =>
  Object.hasOwn(tests, column) ||
  (columns?.every((other) => other === column || isIdColumn(other)) ?? false);

/** Any other change to the table, such as noting that a bonus was claimed, suggests a check. */
const byIncrease: Rule = (read, write, { steps }) => {
  const onlyIncreases = ({ touch: { columns, sets } }: RequestStep) =>
    columns?.every(
      (column) =>
        isWriteTime(column) ||
        (sets?.[column]?.isIncrease &&
          isSupply(column) &&
          !Object.hasOwn(read.touch.tests, column)),
    );
  const isHarmless =
    !read.touch.aggregate &&
    onlyIncreases(write) &&
    steps.every((step) => step.resource !== write.resource || isRead(step) || onlyIncreases(step));
  return isHarmless
    ? guard('increase', 'an atomic increase, provided that the code checks no maximum')
    : undefined;
};

const byFill: Rule = (read, write, history) =>
  isFill(read, write, history)
    ? guard('cache-fill', "a cache's fill, which two requests make alike")
    : undefined;

/** Those that hold against any partner come first. */
const RULES = [
  byMulti,
  byTheWrite,
  byLockingRead,
  byWatch,
  byClaim,
  byIsolation,
  byLock,
  byFill,
  byBlindWrite,
  byIncrease,
];

export function protectionOf(
  read: RequestStep,
  write: RequestStep,
  history: History,
): Protection | undefined {
  for (const rule of RULES) {
    const protection = rule(read, write, history);
    if (protection) return protection;
  }
  return undefined;
}

// Operations that are known only by name: MongoDB's, other stores', and users' own.
import type { Access } from './types.ts';
import { byWord, wordsOf, type Query, type Usage } from './usage.ts';

const ACCESS_OF_VERB = byWord<Access>([
  [
    'read',
    `read r get head load select query scan find findone findbyid getmore count countdocuments
     distinct aggregate exists getitem batchgetitem`,
  ],
  [
    'write',
    `write w set put post patch save create insert update upsert merge replace delete del remove
     truncate insertone insertmany updateone updatemany replaceone deleteone deletemany bulkwrite
     findandmodify findoneandupdate findoneandreplace findoneanddelete putitem updateitem
     deleteitem batchwriteitem`,
  ],
  ['atomic', 'atomic increment decrement incr decr incrby decrby'],
]);

const TOUCHES_NO_DATA = new Set(
  wordsOf(`
    connect ping hello ismaster buildinfo saslstart saslcontinue endsessions killcursors begin
    commit rollback committransaction aborttransaction createindexes listindexes listcollections`),
);

const ATOMIC_OPERATOR = /"\$(inc|mul|min|max|push|pull|pop|addToSet)"/;
const OVERWRITING_OPERATOR = /"\$(set|unset|rename)"/;

export const accessOfVerb = (verb: string): Access | undefined =>
  ACCESS_OF_VERB.get(verb.toLowerCase());

export function verbUsage(query: Query, spanName: string): Usage {
  const { text = '', operation = spanName } = query;
  // Such as `pg.connect`, `pg-pool.connect` and `BATCH INSERT`.
  const verb = operation.split(/[. ]/).at(-1)!.toLowerCase();
  if (TOUCHES_NO_DATA.has(verb)) return { operation, touches: [] };
  let access = accessOfVerb(verb);
  if (!access) return { operation, touches: [], problem: 'it is not known to read or to write' };
  const isUpdate = access === 'write' && /update|modify/.test(verb);
  if (isUpdate && ATOMIC_OPERATOR.test(text) && !OVERWRITING_OPERATOR.test(text)) access = 'atomic';

  const name = collectionOf(query);
  if (name !== undefined) return { operation, access, touches: [{ name, access }] };
  return { operation, access, touches: [], problem: 'it names no table or collection' };
}

/** MongoDB's driver sends some commands to `$cmd`, with the collection as their first field. */
function collectionOf({ collection, text = '' }: Query): string | undefined {
  if (collection !== '$cmd') return collection;
  return /^\{"\w+":"([^"?]+)"/.exec(text)?.[1];
}

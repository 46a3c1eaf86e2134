// Finds the tables of a statement by the keywords before them. A parser would need to know each
// dialect, and would refuse statements that were masked or cut short.
import type { Access } from './types.ts';
import { tokensOf, type Token } from './sql-tokens.ts';
import { wordsOf, type Touch, type Usage } from './usage.ts';

const setOf = (list: string) => new Set(wordsOf(list));
const WRITES = setOf('insert update delete merge replace upsert truncate');
const TOUCHES_NO_ROWS = setOf(`
  begin start commit end rollback savepoint release set reset show use discard deallocate listen
  unlisten notify lock unlock explain analyze vacuum pragma create alter drop grant revoke comment`);
/** These may stand between a keyword and its table. */
const MODIFIERS = setOf('into from table only ignore low_priority high_priority delayed quick');
/** After these, a write's verb is something else: `FOR UPDATE`, `DO UPDATE`, `THEN DELETE`. */
const BEFORE_NO_VERB = setOf('for key do on then or .');
const CLAUSES = setOf(`
  where group order having limit union intersect except returning set select values window for ;`);
const PROBE = /^\s*select (?:\d+|\?|now\(\)|version\(\))(?: as \w+)?;?\s*$/i;
const INCREMENT = /^(?:\S+ \. )?(\S+) = (?:coalesce \( )?(?:\S+ \. )?\1 (?:, \? \) )?[-+] /;
const TIMESTAMP = /^(?:\S+ \. )?\S+ = (?:now \( \)|current_timestamp)$/;

/** Returns nothing if the text does not show what it touched, as a call of a procedure does not. */
export function sqlUsage(sql: string, system: string): Usage | undefined {
  const { touches, verb } = new Statement(tokensOf(sql, system));
  const operation = verb.toUpperCase();
  const access = touches.find((touch) => touch.access !== 'read')?.access ?? 'read';
  if (touches.length > 0) return { operation, touches, access };
  return TOUCHES_NO_ROWS.has(verb) || PROBE.test(sql) ? { operation, touches } : undefined;
}

/** What is known inside one pair of parentheses. */
interface Scope {
  /** It holds a query, so its `FROM` names tables, unlike that of `extract(day FROM x)`. */
  isQuery: boolean;
  listsTables: boolean;
}

class Statement {
  readonly touches: Touch[] = [];
  /** Of its first write, if it has one. */
  verb: string;
  readonly #tokens: readonly Token[];
  /** Names that `WITH` gave to queries. */
  readonly #aliases = new Set<string>();

  constructor(tokens: readonly Token[]) {
    this.#tokens = tokens;
    const opening = tokens.find(({ text }) => text !== '(')?.text ?? '';
    this.verb = opening === 'with' ? 'select' : opening;
    const scopes: Scope[] = [{ isQuery: false, listsTables: false }];
    for (let at = 0; at < tokens.length; at++) {
      const [word, scope] = [this.#word(at), scopes.at(-1)!];
      if (this.#startsStatement(at) && TOUCHES_NO_ROWS.has(word)) at = this.#endOfStatement(at);
      else if (word === '(') scopes.push({ isQuery: false, listsTables: false });
      else if (word === ')' && scopes.length > 1) scopes.pop();
      else at = this.#read(at, scope);
    }
  }

  /** Returns the last token that it used. */
  #read(at: number, scope: Scope): number {
    const [word, before] = [this.#word(at), this.#word(at - 1)];
    if (CLAUSES.has(word)) scope.listsTables = false;
    if (word === 'select') scope.isQuery = true;
    if (word === 'as' && ['(', 'materialized'].includes(this.#word(at + 1))) this.#addAlias(at);
    if (this.#isWriteVerb(at)) {
      scope.isQuery = true;
      if (!WRITES.has(this.verb)) this.verb = word;
      return this.#addTable(at, word === 'update' && this.#onlyIncrements(at) ? 'atomic' : 'write');
    }
    const opensList = word === 'using' || (word === 'from' && before !== 'distinct');
    if (opensList && scope.isQuery) scope.listsTables = true;
    const namesTable = word === 'join' || (scope.listsTables && (opensList || word === ','));
    return namesTable ? this.#addTable(at, 'read') : at;
  }

  #isWriteVerb(at: number): boolean {
    if (!WRITES.has(this.#word(at)) || BEFORE_NO_VERB.has(this.#word(at - 1))) return false;
    if (this.#word(at + 1) === '(') return false;
    return this.#startsStatement(at) || ['(', ')'].includes(this.#word(at - 1));
  }

  #addTable(keyword: number, access: Access): number {
    let at = keyword + 1;
    if (this.#word(at) === 'or') at += 2;
    while (MODIFIERS.has(this.#word(at))) at++;
    // The schema is left out, since one statement may name it and another not.
    while (this.#word(at + 1) === '.') at += 2;
    const token = this.#tokens[at];
    if (!token || !(token.quoted || /^[\p{L}_]/u.test(token.text))) return keyword;
    const isFunction = access === 'read' && this.#word(at + 1) === '(';
    const isAlias = access === 'read' && this.#aliases.has(token.text);
    if (isFunction || isAlias || ['lateral', 'dual'].includes(this.#word(at))) return keyword;
    this.touches.push({ name: token.text, access });
    return at;
  }

  #addAlias(as: number): void {
    let at = as - 1;
    if (this.#word(at) === ')') while (at > 0 && this.#word(at--) !== '(');
    this.#aliases.add(this.#tokens[at]?.text ?? '');
  }

  /** Whether an `UPDATE` only adds to columns, as in `SET n = n - 1`, besides noting the time. */
  #onlyIncrements(update: number): boolean {
    const end = this.#endOfStatement(update);
    let at = update;
    while (at < end && this.#word(at) !== 'set') at++;
    const assignments: string[][] = [[]];
    for (let depth = 0; ++at < end;) {
      const word = this.#word(at);
      if (depth === 0 && (CLAUSES.has(word) || word === 'from' || word === ')')) break;
      depth += Number(word === '(') - Number(word === ')');
      if (depth === 0 && word === ',') assignments.push([]);
      else assignments.at(-1)!.push(this.#tokens[at]!.text);
    }
    const changes = assignments.map((words) => words.join(' ')).filter((a) => !TIMESTAMP.test(a));
    return changes.length > 0 && changes.every((change) => INCREMENT.test(change));
  }

  #startsStatement(at: number): boolean {
    return at === 0 || this.#word(at - 1) === ';';
  }

  #endOfStatement(at: number): number {
    while (at < this.#tokens.length && this.#word(at) !== ';') at++;
    return at;
  }

  /** The token as a keyword or punctuation. */
  #word(at: number): string {
    const token = this.#tokens[at];
    return !token || token.quoted ? '' : token.text;
  }
}

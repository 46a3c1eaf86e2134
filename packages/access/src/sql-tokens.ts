/** A keyword or name in lower case, a mark of punctuation, or `?` for any literal or parameter. */
export interface Token {
  readonly text: string;
  /** It was in quotes, so it is a name even if it spells a keyword. */
  readonly quoted: boolean;
}

// An unclosed comment or string runs to the end: a length limit may have cut the statement.
const COMMENT = /--[^\n]*|\/\*[^]*?(?:\*\/|$)/;
const QUOTED_NAME = /"([^"]*)"|`([^`]*)`|\[([\p{L}_][\p{L}\d_ ]*)\]/u;
const WORD = /[\p{L}_][\p{L}\d_$]*/u;
const PARAMETER = /\$\$[^]*?(?:\$\$|$)|[$@]\w+|(?<!:):\w+|%(?:\(\w+\))?s|\d[\w.]*/;

function lexer(string: RegExp): RegExp {
  const [comment, name, word] = [COMMENT.source, QUOTED_NAME.source, WORD.source];
  return new RegExp(
    `(${comment})|(${string.source}|${PARAMETER.source})|${name}|${word}|\\S`,
    'gu',
  );
}

const STANDARD = lexer(/[eE]'[^'\\]*(?:\\[^][^'\\]*)*'?|'[^']*(?:''[^']*)*'?/);
const WITH_BACKSLASHES = lexer(/'[^'\\]*(?:(?:\\[^]|'')[^'\\]*)*'?/);

export function tokensOf(sql: string, system: string): Token[] {
  const tokens: Token[] = [];
  for (const match of sql.matchAll(system === 'mysql' ? WITH_BACKSLASHES : STANDARD)) {
    const [whole, comment, literal, doubleQuoted, backQuoted, bracketed] = match;
    if (comment !== undefined) continue;
    const name = doubleQuoted ?? backQuoted ?? bracketed;
    const text = literal === undefined ? (name ?? whole).toLowerCase() : '?';
    tokens.push({ text, quoted: name !== undefined });
  }
  return tokens;
}

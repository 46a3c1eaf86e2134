/**
 * Members that a returned union has gained since a release, such as `'Race.kind': ['"deadlock"']`.
 * A user's exhaustive `switch` stops compiling at each, so the changelog names them too.
 */
export const GROWN_UNIONS = {
  'ChainLink.by': ['"inferred"'],
  'Race.kind': ['"write-skew"', '"stale-cache"', '"message-before-commit"'],
};

const given = new Set<string>();

/**
 * Says once, on standard error, that the set-up is not what its author meant. `diag` would lose the
 * message, because `NodeSDK` installs its logger only after its configuration has been built.
 */
export function warnAtStartUp(message: string): void {
  if (given.has(message)) return;
  given.add(message);
  process.emitWarning(`repcl: ${message}.`, { code: 'REPCL_SETUP' });
}

import { findingsOf, type Flag } from './findings.ts';
import type { Store } from './store.ts';

/** Those of the open finding, and where the model fails in the order on show. */
export function flagsOf({ run, view, judgement }: Store): Flag[] {
  const flags = [...(findingsOf(run)[view.finding]?.flags ?? [])];
  if (!judgement || judgement instanceof Error || !judgement.turn) return flags;
  const label = judgement.outcome === 'fails' ? 'fails here' : 'blocked here';
  return [...flags.filter((flag) => flag.label !== label), { event: judgement.turn.event, label }];
}

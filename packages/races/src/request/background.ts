// Work outside any span, such as a migration or a worker's loop. Each operation is a trace of its
// own, so one process's are put back together, and parted again where a new piece of work begins.
import { withoutEchoes } from '@repcl/access';
import { BACKGROUND_PAUSE } from '@repcl/replay';
import { groupBy } from '@repcl/util';
import { BACKGROUND_ROUTE } from './route.ts';
import { byStart, type Node } from './span-tree.ts';
import type { Execution, Request } from './types.ts';

/** An operation outside any task, or a request that its process sent or served. */
export interface Stray {
  readonly node: Node;
  readonly process: string;
}

const TEST_FILE = /\.(test|spec)\.\w+:\d+$|(^|[\\/])__tests__[\\/]/;
const TEST_FOLDER = /(^|[\\/])(tests?|spec)[\\/]/;

type OperationNode = Node & Pick<Execution, 'operation'>;

export function* backgroundRequests(strays: readonly Stray[]): Generator<Request> {
  for (const ofProcess of groupBy(strays, ({ process }) => process).values()) {
    const nodes = ofProcess.map(({ node }) => node);
    const operations = withoutEchoes(
      nodes.filter((node): node is OperationNode => !!node.operation),
    );
    if (operations.length === 0) continue;
    const requests = nodes.filter(
      ({ span, operation }) => !operation && /^(server|client)$/.test(span.kind),
    );
    yield* piecesOf([...operations, ...requests].sort(byStart), requests.length > 0);
  }
}

function* piecesOf(nodes: readonly Node[], hasRequests: boolean): Generator<Request> {
  let piece: (Request & { work: Execution[] }) | undefined;
  let [hasStarted, isWorker] = [false, false];
  for (const { span, operation, bounds } of nodes) {
    if (!operation) {
      hasStarted = true;
      continue;
    }
    const takesJob = operation.actions.some(({ type }) => type === 'receive');
    isWorker ||= takesJob;
    // With no call site, work between requests cannot be told from a test's set-up and checks.
    const { site } = operation;
    const isTest =
      site === undefined
        ? hasStarted && !isWorker
        : TEST_FILE.test(site) ||
          (hasRequests && hasStarted && !isWorker && TEST_FOLDER.test(site));
    const origin = isTest ? 'test' : 'background';
    const last = piece?.work.at(-1)?.span;
    if (
      !piece ||
      takesJob ||
      piece.origin !== origin ||
      span.start - last!.end > BACKGROUND_PAUSE
    ) {
      if (piece) yield piece;
      piece = { route: BACKGROUND_ROUTE, origin, traceId: span.traceId, work: [], causes: [] };
    }
    piece.work.push({ span, operation, bounds, route: BACKGROUND_ROUTE });
  }
  if (piece) yield piece;
}

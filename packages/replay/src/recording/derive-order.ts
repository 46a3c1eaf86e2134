import { isLater } from '@repcl/clock';
import { firstWhere, sortedIndexes } from '../arrays.ts';
import { InputError } from '../errors.ts';
import { FrontLine } from '../order/front-line.ts';
import { Order } from '../order/order.ts';
import { UNIQUE_ID_ADVICE, type Lanes } from './lanes.ts';

/** Turns timestamps into the replay order. Throws if they contradict each other. */
export function deriveOrder(lanes: Lanes): Order {
  const { table, rows, laneStart } = lanes;
  const { waitStart, waits } = resolveWaits(lanes);
  const low = lowRows(lanes, waitStart, waits);
  const { epoch, counter } = table;

  const byRank = sortedIndexes(
    rows.length,
    (a, b) => epoch[low[a]!]! - epoch[low[b]!]! || counter[low[a]!]! - counter[low[b]!]!,
  );
  const floor = rows.map((row) => {
    const [floorEpoch, floorCounter] = [table.floorEpochOf(row), table.floorCounter[row]!];
    return firstWhere(0, rows.length, (rank) => {
      const lowRow = low[byRank[rank]!]!;
      return isLater(epoch[lowRow]!, counter[lowRow]!, floorEpoch, floorCounter);
    });
  });

  const order = new Order({ laneStart, waitStart, waits, byRank, floor });
  refuseCycles(order, lanes);
  return order;
}

/** An entry may name an event that was not recorded. It then waits for the one before. */
function resolveWaits(lanes: Lanes): { waitStart: Int32Array; waits: Int32Array } {
  const { table, rows } = lanes;
  const eventOfEntry = new Int32Array(table.entries.size).map((_, entry) =>
    lanes.latestUpTo(table.entries.get(entry)),
  );
  const waitStart = new Int32Array(rows.length + 1);
  const waits = new Int32Array(table.peerStart[table.size]!);
  let size = 0;
  rows.forEach((row, event) => {
    for (let i = table.peerStart[row]!; i < table.peerStart[row + 1]!; i++) {
      const wait = eventOfEntry[table.peers[i]!]!;
      if (wait >= 0) waits[size++] = wait;
    }
    waitStart[event + 1] = size;
  });
  return { waitStart, waits: waits.subarray(0, size) };
}

/** For each event, the row with the least position among it and the events that wait for it. */
function lowRows(lanes: Lanes, waitStart: Int32Array, waits: Int32Array): Int32Array {
  const { rows, laneStart } = lanes;
  const { epoch, counter } = lanes.table;
  const low = rows.slice();
  const lower = (event: number, row: number) => {
    const known = low[event]!;
    if (isLater(epoch[known]!, counter[known]!, epoch[row]!, counter[row]!)) low[event] = row;
  };
  rows.forEach((row, event) => {
    for (let i = waitStart[event]!; i < waitStart[event + 1]!; i++) lower(waits[i]!, row);
  });
  // Whatever waits for an event also waits for those before it in its lane.
  for (let lane = 0; lane + 1 < laneStart.length; lane++) {
    for (let event = laneStart[lane + 1]! - 1; event > laneStart[lane]!; event--) {
      lower(event - 1, low[event]!);
    }
  }
  return low;
}

/** One replay now means that no later one can stall. */
function refuseCycles(order: Order, { table, rows }: Lanes): void {
  const frontLine = new FrontLine(order);
  while (frontLine.ready.length > 0) frontLine.step(frontLine.ready[0]!);
  let event = frontLine.cut.find((head, lane) => head < order.laneStart[lane + 1]!);
  if (event === undefined) return;

  const walk = new Set<number>();
  for (; !walk.has(event); event = frontLine.blockerOf(event)) walk.add(event);
  const cycle = [...walk].slice([...walk].indexOf(event));
  // An event that blocks itself does so through one that waits for it: name that process too.
  const waiter = cycle.length === 1 ? firstWaiter(order, event) : [];
  const ids = new Set([...cycle, ...waiter].map((member) => table.process[rows[member]!]!));
  throw new InputError(
    'reused-id',
    `Events wait for each other in a circle, through process id ${[...ids].join(' and ')}. ` +
      `No run can do that, so an id was probably reused. ${UNIQUE_ID_ADVICE}`,
  );
}

function firstWaiter(order: Order, event: number): number[] {
  const waiter = order.byRank.find(
    (other) => order.laneOf[other] !== order.laneOf[event] && order.hasHeardOf(other, event),
  );
  return waiter === undefined ? [] : [waiter];
}

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { closure, relationOf } from '../../../test/support/oracle.ts';
import { Camera } from '../src/layout/camera.ts';
import { canvasPointOf, hitAt } from '../src/layout/hit.ts';
import { hideLanes, setAxis } from '../src/state/look.ts';
import { stores } from './runs.ts';

const axes = fc.constantFrom('order', 'clock');
const allMessages = ({ placement }) => placement.messagesBetween(-Infinity, Infinity, Infinity);

test('with lanes hidden, the arrows still carry all the order that messages make', () => {
  fc.assert(
    fc.property(stores(40), fc.func(fc.boolean()), ({ store, causal }, hides) => {
      const { run } = store;
      hideLanes(
        store,
        [...run.lanes.keys()].filter((lane) => hides(lane)),
      );
      const messages = allMessages(store.scene);
      const among = (holds) =>
        relationOf(
          run.recording.size,
          (a, b) => [a, b].every((e) => store.scene.shown.has(e)) && holds(a, b),
        );
      const drawn = among(
        (a, b) =>
          (a < b && run.laneOf[a] === run.laneOf[b]) ||
          messages.some(({ send, receive }) => send === a && receive === b),
      );
      expect(closure(drawn)).toEqual(among((a, b) => causal[a][b]));
    }),
  );
});

test('bars in a row never overlap, and the index finds the messages in a stretch', () => {
  fc.assert(
    fc.property(stores(), axes, fc.nat(), fc.nat(), ({ store }, axis, n, m) => {
      setAxis(store, axis);
      const { rows, placement } = store.scene;
      const { x, events } = placement;
      for (const bars of rows.bars) {
        const ends = bars.flatMap(({ first, start, end, last }) =>
          [first, start, end, last].map((e) => x[e]),
        );
        expect(ends).toEqual(ends.toSorted((a, b) => a - b));
      }
      const [from, to] = [n, m].map((i) => x[events[i % events.length]]).sort((a, b) => a - b);
      const crosses = ({ send, receive }) =>
        Math.max(x[send], x[receive]) >= from && Math.min(x[send], x[receive]) <= to;
      expect(placement.messagesBetween(from, to, Infinity)).toEqual(
        allMessages(store.scene).filter(crosses),
      );
    }),
  );
});

test('a click where an event is drawn finds that event', () => {
  fc.assert(
    fc.property(stores(), ({ store: { scene, camera } }) => {
      camera.show();
      for (const event of scene.steps) {
        expect(hitAt(scene, camera, ...canvasPointOf(scene, camera, event))).toEqual({
          event,
          onBar: false,
        });
      }
    }),
  );
});

test('zooming keeps what is under the pointer, and panning stops at the ends', () => {
  const camera = new Camera(10, () => undefined);
  camera.limitTo({ axis: 'order', from: 0, to: 1000, sheetHeight: 2000 });
  camera.show(400, 600);
  const under = camera.axisX(500);
  camera.zoomBy(3, 500);
  expect(camera.axisX(500)).toBeCloseTo(under);
  camera.panBy(1e9, 1e9);
  expect(camera.canvasX(1000)).toBeCloseTo(camera.width - 44);
  expect(camera.canvasY(2000)).toBe(camera.height);
});

// A violation's witness beside an order that passes, with the pair that decides between them.
import { useMemo } from 'preact/hooks';
import type { Finding } from '../state/findings.ts';
import { judge, type JudgedStep } from '../state/model.ts';
import { baseSequence } from '../state/scene.ts';
import { runTo, switchOrder } from '../state/steer.ts';
import { stateText, StepVerdict } from './model-status.tsx';
import { LaneName, type Props } from './parts.tsx';

/** A longer list keeps only the steps near the pair, the failure and the end. */
const MOST_STEPS = 8;

export function TwoOrders({ store, finding }: Props & { finding: Finding }) {
  const { pair } = store.run.data.model!.violation!;
  const [first, second] = finding.flags.map(({ event }) => store.run.describe(event));
  return (
    <>
      {pair && (
        <p title={`1: ${first!}\n2: ${second!}`}>
          It passes here with <span class="badge">1</span> before <span class="badge">2</span>
          {pair.sufficient ? ', as it does in every such order.' : '.'}
          {pair.sufficient === false && ' That alone does not mend every order.'}
        </p>
      )}
      <div class="two-orders">
        {finding.orders.map((order) => (
          <Column store={store} order={order} pair={pair ? [pair.first, pair.second] : []} />
        ))}
      </div>
    </>
  );
}

function Column({ store, order, pair }: Props & { order: Finding['orders'][0]; pair: string[] }) {
  const { run, model, view } = store;
  const { name, steering } = order;
  const judgement = useMemo(() => judge(run, model!, baseSequence(run, steering.base)), [steering]);
  if (judgement instanceof Error) return <p class="callout bad">{judgement.message}</p>;

  const ofKey = judgement.steps.filter(({ key }) => key === run.data.model!.violation!.key);
  const placeInPair = ({ event }: JudgedStep) => pair.findIndex((id) => run.indexOf(id) === event);
  const failure = ofKey.findIndex(({ complaint }) => complaint);
  const last =
    failure < 0
      ? ofKey.length - 1
      : Math.max(
          failure,
          ofKey.findLastIndex((step) => placeInPair(step) >= 0),
        );
  const steps = ofKey.slice(0, last + 1);
  const matters = (i: number) =>
    i === failure || i === last || (i in steps && placeInPair(steps[i]!) >= 0);
  const isKept = (i: number) => steps.length <= MOST_STEPS || matters(i) || matters(i + 1);
  const isShown = view.base === steering.base && view.moves.length === 0;
  const goTo = (event: number) => {
    if (!isShown) switchOrder(store, steering, name);
    runTo(store, event);
  };
  return (
    <ol aria-label={name} class={isShown ? 'shown' : ''}>
      {steps.map((step, i) =>
        isKept(i) ? (
          <li>
            <button
              type="button"
              class={`step${placeInPair(step) >= 0 ? ' deciding' : ''}`}
              aria-current={isShown && view.cursor === step.step + 1}
              onClick={() => goTo(step.event)}
            >
              <span class="step-head">
                {placeInPair(step) >= 0 && <span class="badge">{placeInPair(step) + 1}</span>}{' '}
                <strong class="clipped">{run.nameOf(step.event)}</strong>{' '}
                <LaneName run={run} event={step.event} />
              </span>{' '}
              <code>{stateText(step.after)}</code>{' '}
              {(i === failure || (failure < 0 && i === last)) && <StepVerdict step={step} />}
            </button>
          </li>
        ) : (
          (i === 0 || isKept(i - 1)) && <li class="gap">⋮</li>
        ),
      )}
    </ol>
  );
}

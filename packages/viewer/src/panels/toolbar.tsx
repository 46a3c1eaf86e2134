import { figure, plural } from '@repcl/util';
import { ZOOM_STEP } from '../browser/keys.ts';
import { hideLanes, narrowTo, setAxis } from '../state/look.ts';
import type { View } from '../state/view.ts';
import { Button, type Props } from './parts.tsx';

const ORDER_NAMES = {
  clock: 'The possible order that is nearest to the clocks.',
  schedule: 'The saved schedule.',
  witness: 'A possible order in which the model fails.',
  passing: 'A possible order that avoids the violation.',
};

function captionOf({ axis, base, moves }: View): string {
  if (axis === 'clock') return 'By each host’s clock. Arrows that run backwards show skew.';
  if (moves.length > 0) return 'A steered order that could have happened.';
  return typeof base === 'number'
    ? `A possible order, shuffled with seed ${base}.`
    : ORDER_NAMES[base];
}

export function Toolbar({ store }: Props) {
  const { camera, scene, view, run } = store;
  const { compact } = scene.heights;
  const showAll = () => {
    hideLanes(store, []);
    if (view.around.length > 0) narrowTo(store, []);
  };
  const causes = [
    view.around.length > 0 && 'Recent past',
    view.hiddenLanes.length > 0 && `${plural(view.hiddenLanes.length, 'lane')} hidden`,
  ];
  return (
    <div class="toolbar">
      <div class="segments" role="group" aria-label="Arrange by">
        <Button pressed={view.axis === 'order'} onClick={() => setAxis(store, 'order')}>
          Replay order
        </Button>
        <Button pressed={view.axis === 'clock'} onClick={() => setAxis(store, 'clock')}>
          Wall clock
        </Button>
      </div>
      <span class="caption clipped">{captionOf(view)}</span>
      {scene.steps.length < run.size && (
        <div class="narrowed">
          <span class="clipped">
            {causes.filter(Boolean).join(', ')}: {figure(scene.steps.length)} of {figure(run.size)}{' '}
            steps
          </span>
          <button type="button" class="link" onClick={showAll}>
            Show all
          </button>
        </div>
      )}
      <div class="segments" role="group" aria-label="Zoom">
        <Button
          icon="minus"
          label="Zoom out"
          hint="−"
          onClick={() => camera.zoomBy(1 / ZOOM_STEP)}
        />
        <Button icon="plus" label="Zoom in" hint="+" onClick={() => camera.zoomBy(ZOOM_STEP)} />
        <Button icon="fit" label="Fit everything" hint="0" onClick={() => camera.show()} />
      </div>
      <Button
        hint="Without names, more rows fit"
        pressed={!compact}
        onClick={() => store.update({ compact: !compact })}
      >
        Names
      </Button>
    </div>
  );
}

import { plural } from '@repcl/replay';
import { ZOOM_STEP } from '../browser/keys.ts';
import { hideLanes, narrowTo, setAxis } from '../state/look.ts';
import { Button, figure, type Props } from './parts.tsx';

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
      {scene.steps.length < run.size ? (
        <div class="narrowed">
          <span class="clipped">
            {causes.filter(Boolean).join(', ')}: {figure(scene.steps.length)} of {figure(run.size)}
          </span>
          <button type="button" class="link" onClick={showAll}>
            Show all
          </button>
        </div>
      ) : (
        <span class="caption clipped">
          {view.axis === 'order'
            ? 'One order in which these events could have happened.'
            : 'As each host’s clock saw it. Arrows that run backwards show skew.'}
        </span>
      )}
      <div class="segments end" role="group" aria-label="Zoom">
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
        icon="rows"
        label="Compact rows"
        pressed={compact}
        onClick={() => store.update({ compact: !compact })}
      />
    </div>
  );
}

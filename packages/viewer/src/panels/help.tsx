import { HELP_ID, SHORTCUTS } from '../browser/keys.ts';
import { Facts, Icon } from './parts.tsx';

/** For someone who has opened the page from a bug report, and has never seen one. */
export function Introduction() {
  return (
    <div class="introduction">
      <h2>Every order that could have happened</h2>
      <p>
        Each lane is a process, each bar a span and each arrow a message. Messages and elapsed time
        fix part of the order. The rest was chance, and that is where races hide.
      </p>
      <ul>
        <li>
          <strong>Click an event</strong> to see what must come before it, what must come after, and
          what could go either way.
        </li>
        <li>
          <strong>Shift-click a second</strong> to see why the two are ordered, or to swap them.
        </li>
        <li>
          <strong>
            Click <span class="key front" role="img" aria-label="a front-line event" />
          </strong>{' '}
          to choose what replays next.
        </li>
        <li>
          <strong>Paste a trace id</strong> in the search and press Enter, to see that request
          alone.
        </li>
        <li>
          <strong>Drag</strong> to pan. Pinch, or scroll with Ctrl or ⌘, to zoom.
        </li>
      </ul>
    </div>
  );
}

export function Help() {
  return (
    <dialog id={HELP_ID} aria-label="Help">
      <form method="dialog">
        <button class="button square" aria-label="Close">
          <Icon name="close" />
        </button>
      </form>
      <Introduction />
      <div class="shortcuts">
        <h2>Keys</h2>
        <Facts facts={SHORTCUTS.map(({ label, does }) => [label, does])} />
      </div>
    </dialog>
  );
}

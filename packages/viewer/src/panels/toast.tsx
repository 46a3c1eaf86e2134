import { useEffect } from 'preact/hooks';
import type { Props } from './parts.tsx';

const TOAST_MILLISECONDS = 7000;

/** The latest message, for a moment, over the canvas. Clicks pass through it. */
export function Toast({ store }: Props) {
  const { toast } = store;
  useEffect(() => {
    if (toast.text === '') return undefined;
    const timer = setTimeout(() => store.showToast(''), TOAST_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [store, toast]);
  return (
    <div class="toast" role="status">
      {toast.text}
    </div>
  );
}

import { useState } from 'preact/hooks';
import { shuffle } from '../state/steer.ts';
import { Button, type Props } from './parts.tsx';

const SEED = /^\d{1,15}$/;

/** The button takes a seed that was just typed, and otherwise the next one. */
export function Shuffle({ store }: Props) {
  const { base } = store.view;
  const [draft, setDraft] = useState<{ text: string; base: typeof base } | undefined>(undefined);
  const typed = draft?.base === base ? draft.text : undefined;
  const text = typed ?? (typeof base === 'number' ? String(base) : '');
  const shuffleWith = (seed: string) => {
    if (seed !== '' && !SEED.test(seed)) {
      store.showToast('A seed is a whole number of up to 15 digits, such as 42.');
      return;
    }
    setDraft(undefined);
    shuffle(store, seed === '' ? undefined : Number(seed));
  };
  return (
    <div class="segments">
      <Button
        icon="shuffle"
        hint="Another order that could have happened (S)"
        onClick={() => shuffleWith(typed?.trim() ?? '')}
      >
        Shuffle
      </Button>
      <input
        aria-label="Seed"
        aria-invalid={text.trim() !== '' && !SEED.test(text.trim())}
        placeholder="seed"
        inputMode="numeric"
        style={{ width: `calc(${Math.min(Math.max(text.length, 5), 16)}ch + 24px)` }}
        value={text}
        onInput={({ currentTarget }) => setDraft({ text: currentTarget.value, base })}
        onKeyDown={({ key }) => key === 'Enter' && shuffleWith(text.trim())}
      />
    </div>
  );
}

import { around, DEFAULT_LOOK_BACK } from '@repcl/inspect';
import { Option } from 'commander';
import type { InputNarrowing } from './input.ts';
import { toDuration } from './options.ts';

export const AROUND: InputNarrowing = {
  options: () => [
    new Option('--around <event>', 'the recent past of this event or span, by its id'),
    new Option(
      '--look-back <duration>',
      `how far that past reaches, besides the skew bound (default: ${DEFAULT_LOOK_BACK})`,
    ).argParser(toDuration),
  ],
  narrow(recording, command) {
    const { around: name, lookBack } = command.opts<{ around?: string; lookBack?: string }>();
    if (name !== undefined) return around(recording, name, { lookBack });
    if (lookBack !== undefined) command.error('error: --look-back needs --around');
    return recording;
  },
};

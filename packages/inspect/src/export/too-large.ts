import { InputError } from '@repcl/util';

export const tooLarge = (problem: string): InputError =>
  new InputError(
    'too-large',
    `${problem} Keep fewer events with --only-trace, --service, --since or --until, ` +
      'or export for Perfetto, which has no such limit.',
  );

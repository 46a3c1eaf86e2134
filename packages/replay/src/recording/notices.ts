import { plural } from '@repcl/util';
import { UNIQUE_ID_ADVICE } from './lanes.ts';

/** Something that the data shows about itself, and that every result must repeat. */
export interface Notice {
  readonly code: string;
  /** The replay may lack orders or events, so no check may pass on this recording. */
  readonly damage: boolean;
  readonly count: number;
  readonly message: string;
}

const damage = (what: (count: number) => string, advice: string) => ({
  damage: true,
  what,
  advice,
});
const remark = (what: (count: number) => string, advice: string) => ({
  damage: false,
  what,
  advice,
});

const KINDS = {
  'cap-cut': damage(
    (n) => `The entry cap cut the stamps of ${plural(n, 'event')}`,
    'Some possible orders are missing. Raise REPCL_MAX_ENTRIES.',
  ),
  'excess-skew': damage(
    (n) => `Clocks were further apart than the skew bound at ${plural(n, 'event')}`,
    'Some possible orders are missing. Raise REPCL_SKEW, or mend the clocks.',
  ),
  'refused-stamps': damage(
    (n) => `Services refused ${plural(n, 'incoming stamp')}`,
    'The order that those messages carried is lost.',
  ),
  'reused-id': damage((n) => `A process id was shared ${plural(n, 'time')}`, UNIQUE_ID_ADVICE),
  'clock-restart': damage(
    (n) => `A clock jumped and started afresh ${plural(n, 'time')}`,
    'No order is known across such a break.',
  ),
  'cut-stamps': damage(
    (n) => `${plural(n, 'stamp')} could not be read or recorded`,
    "Check OTEL_ATTRIBUTE_VALUE_LENGTH_LIMIT and the backend's limits.",
  ),
  'omitted-events': damage(
    (n) => `Spans too full to record more left out ${plural(n, 'event')}`,
    'Spread the work over more spans.',
  ),
  'dropped-events': damage(
    (n) => `Stamped spans dropped ${plural(n, 'span event')}`,
    'Raise OTEL_SPAN_EVENT_COUNT_LIMIT.',
  ),
  'dropped-attributes': damage(
    (n) => `Stamped spans dropped ${plural(n, 'attribute')}, perhaps with stamps`,
    'Raise OTEL_SPAN_ATTRIBUTE_COUNT_LIMIT.',
  ),
  'other-damage': damage(
    (n) => `Services reported ${plural(n, 'loss', 'losses')} of a kind unknown to this release`,
    'Upgrade repcl.',
  ),
  'torn-lines': damage(
    (n) => `${plural(n, 'batch', 'batches')} broke off in the middle of a file, as after a crash`,
    'Their spans are lost, and the later ones were read.',
  ),
  'skipped-input': damage(
    (n) => `Skipped ${plural(n, 'damaged part')} of the input`,
    'Any spans there are lost.',
  ),
  'cut-off-end': remark(
    (n) => `The end of ${plural(n, 'file')} is cut off`,
    'Everything before the cut was read. Perhaps the file is still being written.',
  ),
  'partial-traces': remark(
    (n) => `The backend returned less than it was asked for ${plural(n, 'time')}`,
    'The result covers the spans that it gave.',
  ),
  'other-files': remark(
    (n) => `Passed over ${plural(n, 'file')} with something other than spans`,
    'Name such a file by itself to see why.',
  ),
  'empty-files': remark(
    (n) => `Found ${plural(n, 'empty file')}`,
    'If spans should be there, the export failed or has not been flushed.',
  ),
  'bad-text': remark(
    (n) => `Found bytes that are not UTF-8 in ${plural(n, 'document')}`,
    'Each reads as U+FFFD. Stamps are not affected.',
  ),
  'unstamped-spans': remark(
    (n) => `Left out ${plural(n, 'span')} without stamps`,
    'Add repcl to the services that made them.',
  ),
  'start-only': remark(
    (n) => `Found ${plural(n, 'span')} with no end stamp`,
    'Each takes effect at its start. End stamps need OpenTelemetry SDK 2.3 or later.',
  ),
  'lost-hop': remark(
    (n) => `${plural(n, 'call')} between processes arrived without a stamp`,
    'The replay may show orders that those calls rule out.',
  ),
  'bare-marks': remark(
    (n) => `${plural(n, 'mark')} arrived without any attributes they had`,
    "Zipkin's format drops them. Export with OTLP to keep them.",
  ),
  'mixed-bounds': remark(
    (n) => `Processes used ${n} different skew bounds`,
    'Messages keep their order, but the smallest bound may decide what elapsed time orders.',
  ),
  'missing-spans': remark(
    (n) => `Found ${plural(n, 'sign')} of missing spans`,
    'Sampling, or a partial export, leaves those. The result covers what was recorded.',
  ),
  filtered: remark(
    (n) => `Filters left out ${plural(n, 'span')}`,
    'The rest keep all their order, and the result covers them alone.',
  ),
};

export type NoticeCode = keyof typeof KINDS;

/** Gathers repeats of each kind into one notice. */
export class NoticeTally {
  readonly #tallies = new Map<NoticeCode, { count: number; detail: string | undefined }>();

  /** `detail` is asked for only the first time that `code` counts. */
  add(code: NoticeCode, count = 1, detail?: () => string): void {
    if (count <= 0) return;
    const tally = this.#tallies.get(code);
    if (tally) tally.count += count;
    else this.#tallies.set(code, { count, detail: detail?.() });
  }

  /** Damage first. */
  toNotices(): Notice[] {
    return Object.entries(KINDS).flatMap(([code, { damage, what, advice }]) => {
      const tally = this.#tallies.get(code as NoticeCode);
      if (!tally) return [];
      const detail = tally.detail === undefined ? '' : `: ${tally.detail}`;
      const message = `${what(tally.count)}${detail}. ${advice}`;
      return { code, damage, count: tally.count, message };
    });
  }
}

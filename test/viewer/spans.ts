import { encode } from '../../packages/clock/src/index.ts';
import { manualClock, span } from '../support/spans.ts';

export const MARKUP = `</script><!--<script><img src=x onerror="alert(1)"><b id=planted>\u202e$&`;

/**
 * A client and a server whose every text is `text`. They talk at the start, and again a minute
 * later, when the server fails. The client's stamps say that it refused one.
 */
export function failingCall(text = 'work') {
  const [client, server] = [manualClock(1), manualClock(2)];
  const call = (at, fields) => {
    const start = encode(client.at(at).local());
    const sent = client.send();
    const heard = `${encode(server.at(at + 1).receive(sent))}:${encode(sent)}`;
    const marked = { 'repcl.start': encode(server.local()), 'repcl.receive': heard };
    const mark = {
      name: text,
      time: (at + 1) * 1000,
      attributes: { 'repcl.stamp': encode(server.local()), note: `marked ${text}` },
    };
    const common = {
      name: text,
      start: at * 1000,
      end: (at + 3) * 1000,
      resource: { host: `host ${text}` },
    };
    const served = {
      ...marked,
      'repcl.end': encode(server.at(at + 2).local()),
      [`key ${text}`]: `value ${text}`,
    };
    const called = {
      'repcl.start': start,
      'repcl.send': encode(sent),
      'repcl.end': encode(client.at(at + 3).local()),
    };
    const exception = {
      name: 'exception',
      time: mark.time,
      attributes: { stack: `stack ${text}` },
    };
    return [
      span({
        ...common,
        service: 'client',
        attributes: { ...called, 'repcl.damage': 'refused-ahead=1' },
      }),
      span({
        ...common,
        service: `server ${text}`,
        attributes: served,
        events: [mark, exception],
        ...fields,
      }),
    ];
  };
  return [...call(1000), ...call(61_000, { status: 'error', statusMessage: `broke ${text}` })];
}

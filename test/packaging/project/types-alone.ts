import { FileSpanExporter, mark, RepClPropagator, withRepCl } from 'repcl';
import { compare, decode, encode, ReplayClock } from 'repcl/clock';
import * as replay from 'repcl/replay';

const clock = new ReplayClock({ skew: '10ms' });
export const order: string = compare(clock.local(), decode(encode(clock.send())));
export const fields: string[] = new RepClPropagator({ clock }).fields();
export const name: string = withRepCl({ serviceName: 'shop' }, { clock }).serviceName;
export const library: object = replay;
mark('paid', { amount: 1 });

// @ts-expect-error A path is required, which also shows that the types are not `any`.
new FileSpanExporter({});

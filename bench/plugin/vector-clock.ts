import type { Context, TextMapGetter, TextMapPropagator, TextMapSetter } from '@opentelemetry/api';

const VECTOR_HEADER = 'vector-clock';
const VECTOR = Symbol('vector');

/** The usual alternative: a count for every process that there is, as JSON by process name. */
export class VectorClockPropagator implements TextMapPropagator {
  readonly #name: string;
  readonly #counts: Record<string, number>;

  constructor(index: number, fleetSize: number) {
    this.#name = `p${index}`;
    this.#counts = Object.fromEntries(Array.from({ length: fleetSize }, (_, i) => [`p${i}`, 0]));
  }

  inject(_: Context, carrier: unknown, setter: TextMapSetter): void {
    this.#counts[this.#name]!++;
    setter.set(carrier, VECTOR_HEADER, JSON.stringify(this.#counts));
  }

  extract(context: Context, carrier: unknown, getter: TextMapGetter): Context {
    const counts = this.#counts;
    const heard = JSON.parse(getter.get(carrier, VECTOR_HEADER) as string) as typeof counts;
    for (const name in heard) counts[name] = Math.max(counts[name]!, heard[name]!);
    counts[this.#name]!++;
    return context.setValue(VECTOR, heard);
  }

  fields(): string[] {
    return [VECTOR_HEADER];
  }
}

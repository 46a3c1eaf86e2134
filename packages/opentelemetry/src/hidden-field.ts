/** What a `WeakMap` offers, for values that are looked up by an object that is not ours. */
export interface HiddenField<Value> {
  get(owner: unknown): Value | undefined;
  set(owner: object, value: Value): void;
}

/** A base class whose `this` is the object given, on which a subclass then puts its fields. */
const Adopt = function (owner: object) {
  return owner;
} as unknown as new (owner: object) => object;

/**
 * Keeps each value in a private field of its owner. A `WeakMap` would keep every request's spans
 * alive until a full collection, and a symbol would show in the app's logs and copies of headers.
 */
export function hiddenField<Value>(): HiddenField<Value> {
  return class Holder extends Adopt {
    #value: Value | undefined;

    static get(owner: unknown): Value | undefined {
      const has = typeof owner === 'object' && owner !== null && #value in owner;
      return has ? owner.#value : undefined;
    }

    static set(owner: object, value: Value): void {
      (#value in owner ? owner : new Holder(owner)).#value = value;
    }
  };
}

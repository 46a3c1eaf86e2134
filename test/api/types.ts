// Compares released declarations with today's. Assignability alone would not do: it lets an
// optional field vanish, takes a method's parameters either way, and never equates two classes
// that have private members. So this walks both types, and asks the compiler at the leaves.
import ts from 'typescript';

const { SymbolFlags, TypeFlags, ObjectFlags } = ts;

/** A value flows `out` of the package to its user, or `in`. */
const reverse = (flow) => (flow === 'out' ? 'in' : 'out');
const membersOf = (type) => (type.isUnion() ? type.types : [type]);
const isOptional = (symbol) => (symbol.flags & SymbolFlags.Optional) !== 0;
const isStructured = (type) => (type.flags & (TypeFlags.Object | TypeFlags.Intersection)) !== 0;
const isHidden = ({ name }) => name.startsWith('#') || name === 'prototype';

/** Its literal type is the package's version. */
const CHANGES_EACH_RELEASE = 'RepClInstrumentation.instrumentationVersion';

class Comparison {
  #seen = new Map();

  constructor(program, grownUnions) {
    this.program = program;
    this.checker = program.getTypeChecker();
    this.grownUnions = grownUnions;
  }

  exportsOf(file) {
    const module = this.checker.getSymbolAtLocation(this.program.getSourceFile(file));
    const resolved = (symbol) =>
      symbol.flags & SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol;
    const symbols = module ? this.checker.getExportsOfModule(module) : [];
    return new Map(symbols.map((symbol) => [symbol.name, resolved(symbol)]));
  }

  *ofExport(name, was, now) {
    const { checker } = this;
    const meanings = [SymbolFlags.Value, SymbolFlags.Type].filter((flags) => was.flags & flags);
    if (!meanings.every((flags) => now?.flags & flags)) return yield `${name} is gone`;
    if (was.flags & SymbolFlags.Value) {
      yield* this.of(checker.getTypeOfSymbol(was), checker.getTypeOfSymbol(now), 'out', name);
    }
    if (was.flags & SymbolFlags.Type) {
      // The functions that use a type say which way it flows. Its name must fit one of the two.
      const types = [was, now].map((symbol) => checker.getDeclaredTypeOfSymbol(symbol));
      const [out, into] = ['out', 'in'].map((flow) => this.of(...types, flow, name));
      if (into.length > 0) yield* out;
    }
  }

  of(was, now, flow, place) {
    if (was === now || place === CHANGES_EACH_RELEASE) return [];
    // Only the package makes instances of its classes, so they may gain members wherever they go.
    if (was.isClass()) flow = 'out';
    const key = `${was.id} ${now.id} ${flow} ${place}`;
    if (!this.#seen.has(key)) {
      this.#seen.set(key, []);
      const isUnion = was.isUnion() || now.isUnion();
      const breaks = isUnion
        ? this.#unions(was, now, flow, place)
        : this.#one(was, now, flow, place);
      this.#seen.set(key, [...new Set(breaks)]);
    }
    return this.#seen.get(key);
  }

  *#unions(was, now, flow, place) {
    const text = (type) => this.checker.typeToString(type);
    for (const member of membersOf(flow === 'out' ? now : was)) {
      const attempts = membersOf(flow === 'out' ? was : now).map((other) => ({
        other,
        breaks:
          flow === 'out'
            ? this.of(other, member, flow, place)
            : this.of(member, other, flow, place),
      }));
      if (attempts.some(({ breaks }) => breaks.length === 0)) continue;
      if (flow === 'out' && this.grownUnions[place]?.includes(text(member))) continue;
      const alike = attempts.filter(({ other }) => isStructured(other) && isStructured(member));
      if (alike.length === 1) yield* alike[0].breaks;
      else yield `${place} ${flow === 'out' ? 'may now be' : 'no longer takes'} ${text(member)}`;
    }
    if (flow === 'in') return;
    // Comparing with a member that has gone is a compile error.
    for (const member of membersOf(was).filter((type) => type.isStringLiteral())) {
      if (!this.checker.isTypeAssignableTo(member, now)) yield `${place} lost ${text(member)}`;
    }
  }

  *#one(was, now, flow, place) {
    const { checker } = this;
    if (was.isTypeParameter() && now.isTypeParameter()) return;
    if (was.flags & TypeFlags.Void && flow === 'out') return;
    const [from, to] = flow === 'out' ? [now, was] : [was, now];
    if (this.#isSameContainer(from, to)) {
      const [before, after] = [was, now].map((type) => checker.getTypeArguments(type));
      const count = checker.isArrayType(was) ? 1 : was.target.typeParameters.length;
      for (let i = 0; i < count; i++) yield* this.of(before[i], after[i], flow, place);
    } else if (this.#isOurs(was) && this.#isOurs(now)) {
      yield* this.#properties(was, now, flow, place);
      yield* this.#signatures(was, now, flow, place);
    } else if (!checker.isTypeAssignableTo(from, to)) {
      yield `${place} changed from ${checker.typeToString(was)} to ${checker.typeToString(now)}`;
    }
  }

  /** Such as two promises, or an array where a list that is only read will do. */
  #isSameContainer(from, to) {
    if (!from.target?.typeParameters || !to.target?.typeParameters) return false;
    if (from.target === to.target) return true;
    return (
      this.checker.isArrayType(from) && ['ReadonlyArray', 'Iterable'].includes(to.symbol?.name)
    );
  }

  #isOurs(type) {
    if (!isStructured(type)) return false;
    if (type.isIntersection() || type.objectFlags & ObjectFlags.Mapped) return true;
    const file = type.symbol?.declarations?.[0]?.getSourceFile();
    return file !== undefined && !file.fileName.includes('/node_modules/');
  }

  *#properties(was, now, flow, place) {
    const { checker } = this;
    const placeOf = ({ name, declarations }) =>
      `${declarations?.[0].parent.name?.text ?? place.split('.')[0]}.${name}`;
    for (const before of was.getProperties().filter((symbol) => !isHidden(symbol))) {
      const after = checker.getPropertyOfType(now, before.name);
      if (!after) yield `${placeOf(before)} is gone`;
      else {
        const types = [before, after].map((symbol) => checker.getTypeOfSymbol(symbol));
        yield* this.of(...types, flow, placeOf(before));
      }
    }
    for (const after of flow === 'in' ? now.getProperties() : []) {
      const before = checker.getPropertyOfType(was, after.name);
      if (!isOptional(after) && !isHidden(after) && (!before || isOptional(before))) {
        yield `${placeOf(after)} is now required`;
      }
    }
    const [before, after] = [was, now].map((type) => type.getStringIndexType());
    if (before) yield* after ? this.of(before, after, flow, place) : [`${place} lost its index`];
  }

  *#signatures(was, now, flow, place) {
    for (const kind of [ts.SignatureKind.Call, ts.SignatureKind.Construct]) {
      const overloads = this.checker.getSignaturesOfType(now, kind);
      for (const before of this.checker.getSignaturesOfType(was, kind)) {
        const attempts = overloads.map((after) => [...this.#call(before, after, flow, place)]);
        if (attempts.some((breaks) => breaks.length === 0)) continue;
        yield* attempts[0] ?? [`${place} can no longer be called`];
      }
    }
  }

  *#call(was, now, flow, place) {
    if (flow === 'out' && now.minArgumentCount > was.minArgumentCount) {
      yield `${place} needs more arguments`;
    }
    for (const [i, { name }] of was.parameters.entries()) {
      const types = [was, now].map((signature) => signature.getTypeParameterAtPosition(i));
      if (i < now.parameters.length) yield* this.of(...types, reverse(flow), `${place}(${name})`);
      else yield `${place}(${name}) is gone`;
    }
    yield* this.of(was.getReturnType(), now.getReturnType(), flow, `${place}()`);
  }
}

/**
 * For each pair of declaration files, `[released, current]`: the ways in which a program written
 * for the first could fail to compile with the second.
 */
export function typeBreaks(pairs, grownUnions = {}) {
  const program = ts.createProgram(pairs.flat(), {
    strict: true,
    target: ts.ScriptTarget.ES2023,
    lib: ['lib.es2023.d.ts'],
    module: ts.ModuleKind.NodeNext,
    types: [],
  });
  const comparison = new Comparison(program, grownUnions);
  return pairs.map((files) => {
    const [was, now] = files.map((file) => comparison.exportsOf(file));
    const breaks = [...was].flatMap(([name, symbol]) => [
      ...comparison.ofExport(name, symbol, now.get(name)),
    ]);
    return [...new Set(breaks)];
  });
}

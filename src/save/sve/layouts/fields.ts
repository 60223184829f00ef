// The vocabulary in which the layouts of Simutrans's records are described. Version 0.110.5 is written 110_005.

import type { Input } from '../read/input.ts';

/** Reads one value. It may look at the earlier fields of its record. */
export type Field<Value> = (input: Input, earlier?: Record<string, unknown>) => Value;
export type ValueOf<Layout> = Layout extends Field<infer Value> ? Value : never;

export const i8: Field<number> = (input) => input.i8();
export const u8: Field<number> = (input) => input.i8() & 0xff;
export const i16: Field<number> = (input) => input.i16();
export const u16: Field<number> = (input) => input.i16() & 0xffff;
export const i32: Field<number> = (input) => input.i32();
export const u32: Field<number> = (input) => input.i32() >>> 0;
export const i64: Field<number> = (input) => input.i64();
export const real: Field<void> = (input) => input.skipReal();
export const flag: Field<boolean> = (input) => input.flag();
export const tag: Field<number> = (input) => input.tag();
export const text: Field<string> = (input) => input.text();
export const name: Field<string> = (input) => input.name();

/** Its fields lie in the file in the order in which they are listed. */
export function record<Shape extends Record<string, Field<unknown>>>(
  shape: Shape,
): Field<{ [Key in keyof Shape]: ValueOf<Shape[Key]> }> {
  const fields = Object.entries(shape);
  return (input) => {
    const values: Record<string, unknown> = {};
    for (const [key, field] of fields) values[key] = field(input, values);
    return values as { [Key in keyof Shape]: ValueOf<Shape[Key]> };
  };
}

export function constant<const Value>(value: Value): Field<Value> {
  return () => value;
}

export const absent = constant(undefined);

/** One layout before a version, another from it on. */
export function changed<Old, New>(version: number, old: Field<Old>, current: Field<New>): Field<Old | New> {
  return (input, earlier) => (input.version < version ? old : current)(input, earlier);
}

export function since<Value>(version: number, field: Field<Value>): Field<Value | undefined> {
  return changed(version, absent, field);
}

export function before<Value>(version: number, field: Field<Value>): Field<Value | undefined> {
  return changed(version, field, absent);
}

/** Values that the game has no use for. */
export function unused(...fields: Field<unknown>[]): Field<undefined> {
  return (input, earlier) => void fields.forEach((field) => field(input, earlier));
}

export function mapped<From, To>(field: Field<From>, convert: (value: From) => To): Field<To> {
  return (input, earlier) => convert(field(input, earlier));
}

/** The value of an earlier field of the same record. */
export function valueOf<Value>(key: string): Field<Value> {
  return (_input, earlier) => earlier?.[key] as Value;
}

/** There only if the condition holds. */
export function when<Value>(condition: Field<unknown>, field: Field<Value>): Field<Value | undefined> {
  return (input, earlier) => (condition(input, earlier) ? field(input, earlier) : undefined);
}

export function times<Value>(count: number, item: Field<Value>): Field<Value[]> {
  return (input, earlier) => {
    const items: Value[] = [];
    while (items.length < count) items.push(item(input, earlier));
    return items;
  };
}

/** As many as Simutrans's 16-bit handles can tell apart. */
export const MOST_HANDLES = 65_535;

export function list<Value>(count: Field<number>, item: Field<Value>, most = MOST_HANDLES): Field<Value[]> {
  const counted: Field<Value> = (input, earlier) => {
    input.source.countRecord();
    return item(input, earlier);
  };
  return (input, earlier) => {
    const length = count(input, earlier);
    if (length < 0 || length > most) throw input.source.fault(`it claims a list of ${length} entries`);
    return times(length, counted)(input, earlier);
  };
}

/** Items up to one that marks the end, which is left out. */
export function terminated<Value>(item: Field<Value>, isEnd: (item: Value) => boolean): Field<Value[]> {
  return (input) => {
    const items: Value[] = [];
    for (let next = item(input); !isEnd(next); next = item(input)) {
      input.source.countRecord();
      if (items.push(next) > MOST_HANDLES) throw input.source.fault('a list has no end');
    }
    return items;
  };
}

/** A tag, then the layout that it selects. */
export function tagged<Cases extends Record<number, Field<unknown>>>(
  what: string,
  cases: Cases,
): Field<ValueOf<Cases[keyof Cases]>> {
  return (input) => {
    const kind = input.tag();
    const layout = cases[kind];
    if (!layout) throw input.source.fault(`there is no ${what} of kind ${kind}`);
    return layout(input) as ValueOf<Cases[keyof Cases]>;
  };
}

export const point = record({ x: i16, y: i16 });
export const place = record({ x: i16, y: i16, z: i8 });

export const HISTORY_MONTHS = 12;
/** One figure's months, the running one first. */
export const series = times(HISTORY_MONTHS, i64);
/** The same, where the file holds the running month last. */
export const reversedSeries = mapped(series, (months) => months.toReversed());

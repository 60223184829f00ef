// Expands a line such as `image[0-3][n,s]=sheet.<$0+1>.<$1>` into the entries that it stands for.

/** The most entries that one line may stand for. */
export const MAX_EXPANSION = 16384;
const MAX_NESTING = 20;
/** Loosest first. The format gives each operator a rank of its own, so 2*3/2 is 2. */
const OPERATORS = ['+', '-', '*', '/', '%'];

interface Choice {
  text: string;
  /** What `$n` yields: the number itself, or a direction's position in its list. */
  value: number;
}

const LIST = /\[([^[\]]+)\]/g;

function isList(inside: string): boolean {
  return /[,-]/.test(inside.slice(1));
}

function choicesOf(list: string): Choice[] {
  const items = list.split(',');
  if (/^([a-z]|-\D)/.test(list)) return items.map((text, value) => ({ text, value }));
  const values: number[] = [];
  for (const item of items.filter((text) => text !== '')) {
    const [first, last = first] = item.split('-').map((text) => parseInt(text, 10) || 0);
    if (values.length + last - first > MAX_EXPANSION) throw tooMany();
    values.push(first);
    for (let step = 1; step <= last - first; step++) values.push(first + step);
  }
  return values.map((value) => ({ text: String(value), value }));
}

function tooMany(): Error {
  return new Error(`the line stands for more than ${MAX_EXPANSION} entries`);
}

export function expandEntry(key: string, value: string): [string, string][] {
  if (!/[,-]/.test(key) && !value.includes('<')) return [[key, value]];
  const lists = [...key.matchAll(LIST)]
    .map((match) => match[1])
    .filter(isList)
    .map(choicesOf);
  const count = lists.reduce((product, list) => product * list.length, 1);
  if (count > MAX_EXPANSION) throw tooMany();
  return Array.from({ length: count }, (_, combination) => {
    let rest = combination;
    const chosen = lists.map((list) => {
      const choice = list[rest % list.length];
      rest = Math.floor(rest / list.length);
      return choice;
    });
    let next = 0;
    const values = chosen.map((choice) => choice.value);
    return [
      key.replace(LIST, (whole, inside: string) => (isList(inside) ? `[${chosen[next++].text}]` : whole)),
      // Brackets round anything but arithmetic, such as a mail address, stay text.
      value.replace(/<([\d\s$()+*/%-]+)>/g, (_whole, formula: string) => String(evaluate(formula, values))),
    ];
  });
}

function apply(operator: string, left: number, right: number): number {
  if (operator === '+') return (left + right) | 0;
  if (operator === '-') return (left - right) | 0;
  if (operator === '*') return Math.imul(left, right);
  if (right === 0) throw new Error('the formula divides by zero');
  return (operator === '/' ? left / right : left % right) | 0;
}

function evaluate(formula: string, values: number[]): number {
  const tokens = formula.replace(/\s/g, '').match(/\$?\d+|./g) ?? [];
  const malformed = (): Error => new Error(`<${formula}> is not a formula`);
  let position = 0;

  function operand(depth: number): number {
    if (depth > MAX_NESTING) throw new Error(`the formula is nested more than ${MAX_NESTING} deep`);
    const token = tokens[position++] ?? '';
    if (token === '-') return 0 - operand(depth + 1);
    if (token === '(') {
      const inner = chain(0, depth + 1);
      if (tokens[position++] !== ')') throw malformed();
      return inner;
    }
    if (!/\d/.test(token)) throw malformed();
    if (token[0] !== '$') return Number(token) | 0;
    const value = values[Number(token.slice(1))];
    if (value === undefined) throw new Error(`${token} refers to a list that the key does not have`);
    return value;
  }

  function chain(rank: number, depth: number): number {
    if (rank === OPERATORS.length) return operand(depth);
    let result = chain(rank + 1, depth);
    while (tokens[position] === OPERATORS[rank]) {
      position++;
      result = apply(OPERATORS[rank], result, chain(rank + 1, depth));
    }
    return result;
  }

  const result = chain(0, 0);
  if (position < tokens.length) throw malformed();
  return result;
}

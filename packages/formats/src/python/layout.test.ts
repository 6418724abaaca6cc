import { expect, test } from 'vitest';
import { layOut } from './layout.ts';

const [a, b] = ['a'.repeat(44), 'b'.repeat(44)];

test.each([
  ['what fits', 'x = f(a, b)', ['x = f(a, b)']],
  ['arguments', `x = f(${a}, ${b})`, ['x = f(', `    ${a},`, `    ${b},`, ')']],
  ['a condition', `    if ${a} and ${b}:`, ['    if (', `        ${a}`, `        and ${b}`, '    ):']],
  ['a chain', `return df.f(${a}).g(${b}).h()`, ['return (', `    df.f(${a})`, `    .g(${b})`, '    .h()', ')']],
  ['never a string', `f("${a}, \\" or (${b}")`, ['f(', `    "${a}, \\" or (${b}"`, ')']],
])('breaks %s', (_, line, lines) => expect(layOut(line).split('\n')).toEqual(lines));

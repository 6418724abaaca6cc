export const numbers = String.raw`
/** Null past 64 bits or, for a decimal, its precision. A decimal counts its smallest unit: 19.99 is 19_99n. */
function within(units: bigint, precision?: number): bigint | null {
  if (precision === undefined) return BigInt.asIntN(64, units) === units ? units : null;
  return (units < 0n ? -units : units) < 10n ** BigInt(precision) ? units : null;
}

const add = lift((left: bigint, right: bigint, precision?: number) => within(left + right, precision));

const subtract = lift((left: bigint, right: bigint, precision?: number) => within(left - right, precision));

const multiply = lift((left: bigint, right: bigint, precision?: number) => within(left * right, precision));

const quotient = lift((left: bigint, right: bigint) => (right === 0n ? null : within(left / right)));

const remainder = lift((left: bigint, right: bigint) => (right === 0n ? null : left % right));

const abs = lift((units: bigint, precision?: number) => within(units < 0n ? -units : units, precision));

const addZeros = lift((units: bigint, count: number) => units * 10n ** BigInt(count));

/** Moves the point, with halves away from zero. */
function shift(units: bigint, places: number): bigint {
  const factor = 10n ** BigInt(Math.abs(places));
  return places >= 0 ? units * factor : (units + (units < 0n ? -factor : factor) / 2n) / factor;
}

const rescale = lift((units: bigint, places: number, precision?: number) => within(shift(units, places), precision));

/** From one scale to another, by way of so many digits after the point. */
const round = lift((units: bigint, digits: bigint, from: number, to: number, precision?: number) => {
  const kept = Math.min(Number(digits), from);
  return within(shift(shift(units, kept - from), to - kept), precision);
});

const floor = lift((units: bigint, scale: number, precision?: number) => {
  const one = 10n ** BigInt(scale);
  return within(units / one - (units % one < 0n ? 1n : 0n), precision);
});

const ceil = lift((units: bigint, scale: number, precision?: number) => {
  const one = 10n ** BigInt(scale);
  return within(units / one + (units % one > 0n ? 1n : 0n), precision);
});

const parseInteger = lift((text: string) => (/^[+-]?\d+$/.test(text) ? within(BigInt(text)) : null));

const parseDecimal = lift((text: string, scale: number, precision: number) => {
  const [, whole, fraction = ''] = /^([+-]?\d+)(?:\.(\d*?)0*)?$/.exec(text) ?? [];
  if (whole === undefined || fraction.length > scale) return null;
  return within(BigInt(whole + fraction.padEnd(scale, '0')), precision);
});

const spellDecimal = lift((units: bigint, scale: number) => {
  const digits = String(units < 0n ? -units : units).padStart(scale + 1, '0');
  return (units < 0n ? '-' : '') + (scale === 0 ? digits : digits.slice(0, -scale) + '.' + digits.slice(-scale));
});

const toNumber = lift((value: bigint | string) => Number(value));

const decimalToFloat = lift((units: bigint, scale: number) => Number(units + 'e-' + scale));

/** The shortest digits that give the float back, as in 1.0, 0.25 and 1e+16. */
const spellFloat = lift((value: number) => {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  if (Math.abs(value) < 1e-4 || Math.abs(value) >= 1e16) return value.toExponential().replace(/(e[+-])(\d)$/, '$10$2');
  return Number.isInteger(value) ? value + '.0' : String(value);
});

const addFloats = lift((left: number, right: number) => left + right);

const subtractFloats = lift((left: number, right: number) => left - right);

const multiplyFloats = lift((left: number, right: number) => left * right);

const divide = lift((left: number, right: number) => (right === 0 ? null : left / right));

const remainderFloat = lift((left: number, right: number) => (right === 0 ? null : left % right));

const absFloat = lift(Math.abs);

/** Halves go away from zero. */
const roundFloat = lift((value: number, digits: bigint) => {
  const factor = Number('1e' + (digits < 0n ? -digits : digits));
  const whole = Math.sign(value) * Math.round(Math.abs(digits < 0n ? value / factor : value * factor));
  const result = digits < 0n ? whole * factor : whole / factor;
  return Number.isFinite(result) ? result : digits < 0n ? 0 : value;
});

const floorFloat = lift(Math.floor);

const ceilFloat = lift(Math.ceil);

const sqrt = lift((value: number) => (value < 0 ? null : Math.sqrt(value)));

const ln = lift((value: number) => (value <= 0 ? null : Math.log(value)));

const exp = lift(Math.exp);

const power = lift((base: number, exponent: number) =>
  base === 1 || (base === -1 && Math.abs(exponent) === Infinity) ? 1 : base ** exponent,
);

const isNan = lift((value: number) => Number.isNaN(value));
`;

// Codes that convert to booleans, dates, times or nothing.
import { listed, quoted } from '@schema-studio/schema';
import { endsIn, hints, startsWith } from '../hints.ts';
import { type Assessment, byMerge, byName, type CodeEvidence, type CodeWarning, keepText } from './evidence.ts';

/** `NO` and `SI` are countries too, and `Y`, `N`, `T` and `F` together are four codes. */
export function assessBooleans({ name, role, field }: CodeEvidence): Assessment {
  const { true_values: yes = [], false_values: no = [] } = field.parse ?? {};
  const [first] = yes;
  if (first === undefined || [...yes, ...no].some(({ length }) => length > 2) || startsWith(name, 'question'))
    return undefined;
  const [one, other] = yes.length > 1 ? yes : no;
  if (one !== undefined && other !== undefined) return byMerge([[one, other]]);
  if (endsIn(name, 'category') || endsIn(name, 'scheme')) return byName(first);
  return role === 'code' ? byMerge : undefined;
}

/** `10.11.12` is a section too, `2024.1.2` a version, and `3:16` a verse. */
export function assessTemporal({ name, role, field, texts }: CodeEvidence): Assessment {
  const [first] = texts;
  if (first === undefined || role === 'quantity' || hints(name, 'datetime')) return undefined;
  const isWeak = texts.every((text) => /^(?:\d\d?([./-])\d\d?\1\d\d|\d{4}\.\d\d?\.\d\d?)$/.test(text));
  if (role !== 'code') return isWeak ? byMerge : undefined;
  if (isWeak || field.type === 'time' || field.type === 'duration') return byName(first);
  return field.type === 'date' ? byMerge : undefined;
}

/** Null words that may each mean something of their own: "none" is an answer, and "unknown" is the lack of one. */
export function assessNullWords({ role, field }: CodeEvidence): CodeWarning | undefined {
  const { nulls = [] } = field.parse ?? {};
  const distinct = [...new Map(nulls.map((word) => [word.toLowerCase().replace(/[./#]/g, ''), word])).values()];
  const answer = distinct.find((word) => /^(?:none|nil)$/i.test(word));
  const gap = distinct.find((word) => /^(?:unknown|missing|not available)$/i.test(word));
  const words = role === 'code' ? distinct : role === 'unknown' && answer && gap ? [answer, gap] : [];
  return words.length > 1
    ? keepText(`${listed(words.map(quoted), 'and')} would become the same empty value`)
    : undefined;
}

// Works out what is known before any record is. The compiler refuses some code that ignores it, such as `null ?? x`.
import { type Operation, types } from '@schema-studio/schema';
import { castSpelling } from './casts.ts';
import { spellings } from './operations.ts';
import type { Term, Terms } from './term.ts';

export const isNull = ({ kind, value }: Term): boolean => kind === 'literal' && value === null;
export const isCall = (term: Term, operation: Operation): boolean => term.kind === 'call' && term.name === operation;

/** The conditions and results of a `case`, and its last result. */
export function branchesOf(parts: readonly Term[]): { branches: (readonly [Term, Term])[]; otherwise: Term } {
  const branches = parts.flatMap((part, index) => (index % 2 ? [[parts[index - 1] as Term, part] as const] : []));
  return { branches, otherwise: parts.at(-1) as Term };
}

function foldCase(terms: Terms, term: Term, given: readonly Term[]): Term {
  const { branches, otherwise } = branchesOf(given);
  const certain = branches.findIndex(([condition]) => condition.value === true);
  const rest = branches[certain]?.[1] ?? otherwise;
  const open = (certain < 0 ? branches : branches.slice(0, certain)).filter(([{ kind }]) => kind !== 'literal');
  if (open.every(([, result]) => result === rest || (isNull(result) && isNull(rest)))) return rest;
  const sure = rest.sure && open.every(([, result]) => result.sure);
  return terms.make({ ...term, parts: [...open.flat(), rest], sure });
}

function joinLiterals(terms: Terms, parts: readonly Term[]): Term[] {
  const joined: Term[] = [];
  for (const part of parts) {
    const isRun = part.kind === 'literal' && joined.at(-1)?.kind === 'literal';
    joined.push(isRun ? terms.literal(types.string, `${joined.pop()?.value}${part.value}`) : part);
  }
  return joined;
}

function foldCall(terms: Terms, term: Term, parts: readonly Term[]): Term {
  const operation = term.name as Operation;
  const [first] = parts;
  const truth = (value: boolean): Term => terms.literal(types.boolean, value);
  const made = (open: readonly Term[], sure: boolean): Term => terms.make({ ...term, parts: open, sure });
  const allSure = (open: readonly Term[]): boolean => open.every(({ sure }) => sure);
  if (operation === 'and' || operation === 'or') {
    const deciding = operation === 'or';
    const flat = parts.flatMap((part) => (isCall(part, operation) ? part.parts : [part]));
    const open = [...new Set(flat)].filter(({ value }) => value !== !deciding);
    if (open.some(({ value }) => value === deciding)) return truth(deciding);
    return open.length > 1 ? made(open, allSure(open)) : (open[0] ?? truth(!deciding));
  }
  if (operation === 'coalesce') {
    const possible = [...new Set(parts)].filter((part) => !isNull(part));
    const last = possible.findIndex(({ sure }) => sure);
    const open = last < 0 ? possible : possible.slice(0, last + 1);
    return open.length > 1 ? made(open, last >= 0) : (open[0] ?? terms.literal(term.type, null));
  }
  if (operation === 'is_null' && first) return first.sure || isNull(first) ? truth(!first.sure) : made(parts, true);
  if (operation === 'list') return made(parts, true);
  const needed = operation === 'in' ? parts.slice(0, 1) : parts;
  if (operation === 'quick_strptime' || needed.some(isNull)) return terms.literal(term.type, null);
  if (operation === 'not' && first?.kind === 'literal') return truth(!first.value);
  if (operation === 'not' && first && isCall(first, 'not')) return first.parts[0] as Term;
  if (operation === 'concat') return made(joinLiterals(terms, parts), allSure(parts));
  return made(parts, allSure(parts) && spellings[operation](term, parts).isTotal);
}

/** The term with these parts, which are folded already. */
export function fold(terms: Terms, term: Term, parts: readonly Term[]): Term {
  const [first] = parts;
  if (term.kind === 'call') return foldCall(terms, term, parts);
  if (!first) return term;
  if (term.kind === 'case') return foldCase(terms, term, parts);
  if (term.kind === 'apply') return terms.make({ ...term, parts });
  if (isNull(first)) return terms.literal(term.type, null);
  if (term.kind !== 'cast') return terms.make({ ...term, parts });
  return terms.make({ ...term, parts, sure: first.sure && castSpelling(first.type, term.type).isTotal });
}

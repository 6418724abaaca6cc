// The source of the helpers that generated code calls. None throws, and no local name in one shadows another helper.
import { dates } from './dates.ts';
import { json } from './json.ts';
import { lists } from './lists.ts';
import { logic } from './logic.ts';
import { numbers } from './numbers.ts';
import { text } from './text.ts';

export const runtime: readonly string[] = [logic, numbers, text, dates, lists, json];

import { textOf } from '../../conversion/text.ts';
import {
  call,
  cast,
  coalesce,
  isPresent,
  itemsOf,
  mapItems,
  share,
  term,
  typedCall,
  when,
} from '../../expression/build.ts';
import { widestDecimal } from '../../expression/compare.ts';
import type { Operand } from '../../language/operand.ts';
import { type Definition, define, direct, special, written } from './define.ts';

export const listFunctions: Definition[] = [
  direct('list_length', ['list: list'], 'The number of items.'),
  special(
    'list_contains',
    ['list: any', 'item: any'],
    'Whether the item is in the list; also `item IN list`.',
    ([list, item], lowering) => {
      const wantsNumbers = !item?.cell && ['integer', 'decimal', 'float'].includes(item?.value.type.name ?? '');
      return lowering.contains(
        lowering.need(list as Operand, wantsNumbers ? 'numbers' : 'list', 'list_contains'),
        item as Operand,
      );
    },
  ),
  define('list_sum', ['list: numbers'], 'The total of the items; 0 for none.', (list) => {
    const items = itemsOf(list.type);
    const type = items.name === 'decimal' ? { ...items, precision: widestDecimal } : items;
    return when(isPresent(share(list)), coalesce(typedCall(type, 'list_sum', share(list)), cast(term(0), type)));
  }),
  direct('list_min', ['list: numbers'], 'The least item.'),
  direct('list_max', ['list: numbers'], 'The greatest item.'),
  direct('list_count_distinct', ['list: list'], 'The number of different items.'),
  define('list_join', ['list: list', 'separator: text'], 'The items as one text.', (list, separator) =>
    call('list_join', mapItems(list, textOf), written(separator, 'separator')),
  ),
];

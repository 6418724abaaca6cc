import { textOf } from '../../conversion/text.ts';
import {
  call,
  cast,
  coalesce,
  isNumber,
  isPresent,
  itemsOf,
  mapItems,
  share,
  toExpression,
  typedCall,
  when,
} from '../../expression/build.ts';
import { widestDecimal } from '../../expression/compare.ts';
import { listContains, NULL } from '../../typed/build.ts';
import { coerce } from '../../typed/coerce.ts';
import { composed, type Definition, define, direct, written } from './define.ts';

export const listFunctions: Definition[] = [
  direct('list_length', ['list: list'], 'The number of items.'),
  composed(
    'list_contains',
    ['list: any', 'item: any'],
    'Whether the item is in the list; also `item IN list`.',
    ([list = NULL, item = NULL]) =>
      listContains(coerce(list, isNumber(item.type) ? 'numbers' : 'list', 'list_contains'), item),
  ),
  define('list_sum', ['list: numbers'], 'The total of the items; 0 for none.', (list) => {
    const items = itemsOf(list.type);
    const type = items.name === 'decimal' ? { ...items, precision: widestDecimal } : items;
    return when(
      isPresent(share(list)),
      coalesce(typedCall(type, 'list_sum', share(list)), cast(toExpression(0), type)),
    );
  }),
  direct('list_min', ['list: numbers'], 'The least item.'),
  direct('list_max', ['list: numbers'], 'The greatest item.'),
  direct('list_count_distinct', ['list: list'], 'The number of different items.'),
  define('list_join', ['list: list', 'separator: text'], 'The items as one text.', (list, separator) =>
    call('list_join', mapItems(list, textOf), written(separator, 'separator')),
  ),
];

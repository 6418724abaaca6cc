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
import {
  composedFunction,
  constantText,
  defineFunction,
  type FunctionDefinition,
  operationFunction,
} from './define.ts';

export const listFunctions: FunctionDefinition[] = [
  operationFunction('list_length', ['list: list'], 'The number of items.'),
  composedFunction(
    'list_contains',
    ['list: any', 'item: any'],
    'Whether the item is in the list; also `item IN list`.',
    ([list = NULL, item = NULL]) =>
      listContains(coerce(list, isNumber(item.type) ? 'numbers' : 'list', 'list_contains'), item),
  ),
  defineFunction('list_sum', ['list: numbers'], 'The total of the items; 0 for none.', (list) => {
    const items = itemsOf(list.type);
    const type = items.name === 'decimal' ? { ...items, precision: widestDecimal } : items;
    return when(
      isPresent(share(list)),
      coalesce(typedCall(type, 'list_sum', share(list)), cast(toExpression(0), type)),
    );
  }),
  operationFunction('list_min', ['list: numbers'], 'The least item.'),
  operationFunction('list_max', ['list: numbers'], 'The greatest item.'),
  operationFunction('list_count_distinct', ['list: list'], 'The number of different items.'),
  defineFunction('list_join', ['list: list', 'separator: text'], 'The items as one text.', (list, separator) =>
    call('list_join', mapItems(list, textOf), constantText(separator, 'separator')),
  ),
];

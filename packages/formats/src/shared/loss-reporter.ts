import { listed } from '@schema-studio/schema';
import type { Loss } from '../format.ts';
import type { Descriptor } from './descriptor.ts';
import { notImported, type Report } from './loss.ts';

/** Records an import's losses on the table, a column or a nested field. Its children share its list of losses. */
export class LossReporter {
  /** As problems name it; null for the table. */
  readonly name: string | null;
  readonly losses: Loss[];

  constructor(name: string | null = null, losses: Loss[] = []) {
    this.name = name;
    this.losses = losses;
  }

  field(name: string): LossReporter {
    return new LossReporter(this.name === null ? name : `${this.name}.${name}`, this.losses);
  }

  part(key: 'items' | 'keys' | 'values'): LossReporter {
    return new LossReporter(this.name + { items: '[]', keys: '{key}', values: '{}' }[key], this.losses);
  }

  readonly report: Report = (check, detail) => void this.losses.push({ column: this.name, check, ...detail });

  /** Reports each key that nothing has read. */
  reportUnread(descriptor: Descriptor, noun: string): void {
    for (const key of descriptor.unread()) this.report(key, notImported(`the ${noun} ${key}`));
  }

  /** Reports, as one loss, the unread keys of an object such as a package, a contract or a rule. */
  reportUnreadMetadata(descriptor: Descriptor, owner: string): void {
    const keys = descriptor.unread();
    const noun = keys.length > 1 ? 'keys' : 'key';
    if (keys.length > 0) this.report('metadata', notImported(`the ${owner}'s ${noun} ${listed(keys, 'and', 99)}`));
  }
}

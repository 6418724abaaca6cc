import { listed } from '@schema-studio/schema';
import type { Loss } from '../format.ts';
import type { Descriptor } from './descriptor.ts';

/** Where an importer stands: the table, a column or a part of one. It gathers the losses of all of them. */
export class Site {
  /** As problems name it; null for the table. */
  readonly name: string | null;
  readonly losses: Loss[];

  constructor(name: string | null = null, losses: Loss[] = []) {
    this.name = name;
    this.losses = losses;
  }

  field(name: string): Site {
    return new Site(this.name === null ? name : `${this.name}.${name}`, this.losses);
  }

  part(key: 'items' | 'keys' | 'values'): Site {
    return new Site(this.name + { items: '[]', keys: '{key}', values: '{}' }[key], this.losses);
  }

  lose(check: string, message: string): void {
    this.losses.push({ column: this.name, check, message });
  }

  /** Reports each key that nothing has read. */
  loseUnread(descriptor: Descriptor, noun: string): void {
    for (const key of descriptor.unread()) this.lose(key, `The ${noun} ${key} is left out.`);
  }

  /** Reports, as one, the keys that nothing has read of something that is around the table. */
  loseSurroundings(descriptor: Descriptor, owner: string): void {
    const keys = descriptor.unread();
    const [noun, verb] = keys.length > 1 ? ['keys', 'are'] : ['key', 'is'];
    if (keys.length > 0) this.lose('metadata', `The ${owner}'s ${noun} ${listed(keys, 'and', 99)} ${verb} left out.`);
  }
}

import { counted, listed, quoted } from '@schema-studio/schema';

/** Something that a format cannot hold as it is. Its notice reads "Wrote 3 `noun`s in "a" `how`". */
export interface Loss {
  readonly noun: string;
  readonly how: string;
}

const maxColumnsNamed = 10;

/** Counts each kind of loss, and remembers the columns that it is in. */
export class LossCounter {
  private readonly losses = new Map<Loss, { count: number; readonly columns: Set<string> }>();

  add(loss: Loss, column?: string, count = 1): void {
    if (count === 0) return;
    let total = this.losses.get(loss);
    if (!total) {
      total = { count: 0, columns: new Set() };
      this.losses.set(loss, total);
    }
    total.count += count;
    if (column !== undefined) total.columns.add(column);
  }

  notices(): string[] {
    return [...this.losses].map(([{ noun, how }, { count, columns }]) => {
      const inColumns = columns.size > 0 ? ` in ${listed([...columns].map(quoted), 'and', maxColumnsNamed)}` : '';
      return `Wrote ${counted(count, noun)}${inColumns} ${how}`;
    });
  }
}

export const absentKey: Loss = {
  noun: 'absent key',
  how: 'as null, since this format cannot tell the two apart. JSON can.',
};

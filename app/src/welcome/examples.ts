import { takeFiles } from '../intake/take-files.ts';
import { useStudio, type View } from '../state/store.ts';
import { toastFailure } from '../ui/toast.ts';

export interface Example {
  readonly title: string;
  readonly description: string;
  /** Below `public/examples`. They are opened as if dropped together. */
  readonly files: readonly string[];
  /** The view that it opens in, if not the checks. */
  readonly view?: View;
}

export const examples: readonly Example[] = [
  {
    title: 'Orders with faults',
    description: 'A flat CSV and its checks. Some rows fail.',
    files: ['orders/orders.schema.yaml', 'orders/orders-march.csv'],
  },
];

async function fetchFile(path: string): Promise<File> {
  const response = await fetch(`${import.meta.env.BASE_URL}examples/${path}`);
  if (!response.ok) throw new Error(`The server answered ${response.status} for ${path}.`);
  return new File([await response.blob()], path.slice(path.lastIndexOf('/') + 1));
}

export async function openExample({ files, view = 'checks' }: Example): Promise<void> {
  try {
    const fetched = await Promise.all(files.map(fetchFile));
    useStudio.setState({ view });
    await takeFiles(fetched);
  } catch (error) {
    toastFailure('The example could not be opened', error);
  }
}

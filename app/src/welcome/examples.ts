import { takeFiles } from '../intake/take-files.ts';
import { useStudio, type View } from '../state/store.ts';
import { setView } from '../state/view.ts';
import { dismissToast, type Toast, toast, toastFailure } from '../ui/toast.ts';

export interface Example {
  readonly title: string;
  readonly description: string;
  /** Below `public/examples`. They are opened as if dropped together. */
  readonly files: readonly string[];
  /** The view that it opens in, if not the checks. */
  readonly view?: View;
  /** The other half of an example that has two data files, offered once this one is open. */
  readonly followUp?: { readonly message: string; readonly label: string; readonly files: readonly string[] };
}

export const examples: readonly Example[] = [
  {
    title: 'Orders with faults',
    description: 'A flat CSV and its checks. Some rows fail.',
    files: ['orders/orders.schema.yaml', 'orders/orders-march.csv'],
  },
  {
    title: 'Nested events to a table',
    description: 'JSON with lists and objects, flattened by a mapping.',
    files: ['events/sales.schema.yaml', 'events/events.json'],
    view: 'mapping',
  },
  {
    title: 'Two suppliers, one target',
    description: 'Two CSVs, in different formats, mapped to one schema.',
    files: ['suppliers/supplier-a.schema.yaml', 'suppliers/products.schema.yaml', 'suppliers/supplier-a.csv'],
    view: 'mapping',
    followUp: {
      message: 'This is supplier A. Another file is mapped to the same target.',
      label: 'Open supplier B',
      files: ['suppliers/supplier-b.schema.yaml', 'suppliers/supplier-b.csv'],
    },
  },
];

async function fetchFile(path: string): Promise<File> {
  const response = await fetch(`${import.meta.env.BASE_URL}examples/${path}`);
  if (!response.ok) throw new Error(`The server answered ${response.status} for ${path}.`);
  return new File([await response.blob()], path.slice(path.lastIndexOf('/') + 1));
}

/** The offer stays while the example's schema is on screen. */
function offerFollowUp({ message, label, files }: NonNullable<Example['followUp']>, view: View): void {
  const offer: Toast = { message, stays: true, actions: [{ label, run: () => void openExample({ files, view }) }] };
  toast(offer);
  const stop = useStudio.subscribe(({ file, isHome }, before) => {
    if (file === before.file && !isHome) return;
    dismissToast(offer);
    stop();
  });
}

export async function openExample({
  files,
  view = 'checks',
  followUp,
}: Omit<Example, 'title' | 'description'>): Promise<void> {
  try {
    const fetched = await Promise.all(files.map(fetchFile));
    setView(view);
    await takeFiles(fetched);
    if (followUp) offerFollowUp(followUp, view);
  } catch (error) {
    toastFailure('The example could not be opened', error);
  }
}

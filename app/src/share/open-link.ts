import { openSchema } from '../state/index.ts';
import { filesIn } from './link.ts';

export async function openLink(): Promise<void> {
  const files = await filesIn(location.hash);
  for (const { file, text } of files.toReversed()) openSchema(file, text, { use: file === files[0]?.file });
  // Otherwise a reload would open the link again, over what has been made of it.
  history.replaceState(null, '', location.pathname + location.search);
}

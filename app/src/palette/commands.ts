import type { Format } from '@schema-studio/formats';
import { allFields, typeText } from '@schema-studio/schema';
import { cleanFileObstacle, downloadCleanFile, downloadObstacle, downloadReport } from '../download/actions.ts';
import { chooseFormat } from '../export/chosen-format.ts';
import { openDialog } from '../header/dialogs.ts';
import { showInInspector } from '../inspector/requests.ts';
import { selectedColumns, selectOnly } from '../inspector/several/selected-columns.ts';
import { chooseFiles } from '../intake/take-files.ts';
import { manualUrl } from '../offline/manual.ts';
import { downloadSchema } from '../saved/download.ts';
import {
  chooseSecondTable,
  currentSchema,
  draftNewSchema,
  isEditable,
  isStale,
  newSchema,
  redo,
  setFilter,
  setView,
  switchSchema,
  undo,
} from '../state/index.ts';
import type { StudioState } from '../state/store.ts';
import { setHome } from '../state/view.ts';
import { withModifier } from '../ui/modifier-key.ts';
import { showTab } from '../ui/one-column.ts';
import { examples, openExample } from '../welcome/examples.ts';
import { views } from '../workspace/views.ts';
import type { Command, CommandGroup } from './find-commands.ts';
import { focusPanel } from './panel-focus.ts';

const when = (condition: unknown, ...commands: Command[]): Command[] => (condition ? commands : []);

const opening: readonly Command[] = [
  { label: 'Open a file…', keywords: 'data schema import load', run: chooseFiles },
  { label: 'New empty schema', keywords: 'start', run: newSchema },
];

const help: CommandGroup = {
  title: 'Help',
  commands: [
    { label: 'Keyboard shortcuts', hint: '?', run: () => openDialog('shortcuts') },
    { label: 'Tutorial', run: () => window.open(manualUrl('tutorial')) },
    { label: 'Manual', keywords: 'documentation', run: () => window.open(manualUrl()) },
  ],
};

function downloads(state: StudioState): Command[] {
  const { result } = state;
  if (!result?.schema || isStale(state)) return [];
  return [
    ...when(!cleanFileObstacle(state), {
      label: 'Download the clean file',
      keywords: 'valid rows',
      run: () => downloadCleanFile(result),
    }),
    ...when(!downloadObstacle(state), { label: 'Download the HTML report', run: () => downloadReport(result) }),
  ];
}

const panels = [
  { tab: 'columns', label: 'Columns', keywords: 'panel' },
  { tab: 'rows', label: 'Data', keywords: 'panel grid edit cell search' },
  { tab: 'problems', label: 'Problems', keywords: 'panel fix all errors' },
] as const;

function panelCommand({ tab, label, keywords }: (typeof panels)[number]): Command {
  return {
    label: `Go to the ${tab}`,
    keywords,
    run() {
      setView('checks');
      showTab(tab);
      // After a change of view, the panels are drawn in tasks of their own.
      requestAnimationFrame(() => setTimeout(() => focusPanel(label)));
    },
  };
}

function actions(state: StudioState): Command[] {
  const history = currentSchema(state)?.history;
  const selected = selectedColumns();
  const subject = selected.length > 1 ? `${selected.length} columns` : (selected[0] ?? 'the table');
  return [
    ...when(isEditable(state), { label: `Add a check to ${subject}…`, run: () => showInInspector('add-check') }),
    ...when(history?.past.length, { label: 'Undo', hint: withModifier('Z'), run: undo }),
    ...when(history?.future.length, { label: 'Redo', hint: withModifier('Y'), run: redo }),
    ...downloads(state),
    ...opening,
    ...when(
      history,
      { label: 'Download the YAML', hint: withModifier('S'), keywords: 'save schema', run: downloadSchema },
      { label: 'Share a link…', run: () => openDialog('share') },
    ),
    ...when(state.data, { label: 'New draft from the data', keywords: 'infer', run: () => void draftNewSchema() }),
    { label: 'Add a second table…', keywords: 'join foreign key', run: () => void chooseSecondTable() },
  ];
}

function destinations({ result, schemas, file }: StudioState): Command[] {
  const rowFilters = (['all', 'valid', 'rejected'] as const).map((rows) => ({
    label: `Show ${rows} rows`,
    run() {
      setView('checks');
      showTab('rows');
      setFilter({ rows });
    },
  }));
  return [
    ...views.map(({ id, label }) => ({ label, run: () => setView(id) })),
    { label: 'YAML', keywords: 'edit schema text', run: () => showInInspector('yaml') },
    ...panels.filter(({ tab }) => result !== undefined || tab === 'columns').map(panelCommand),
    ...when(result?.schema, ...rowFilters),
    ...schemas
      .filter((open) => open.file !== file)
      .map((open) => ({ label: `Switch to ${open.file}`, run: () => switchSchema(open.file) })),
    { label: 'First screen', keywords: 'home saved examples', run: () => setHome(true) },
  ];
}

function columns({ validSchema, result }: StudioState): Command[] {
  const declared = allFields(validSchema?.schema.columns ?? []).map(
    ({ name, field }) => [name, typeText(field)] as const,
  );
  const hints = new Map<string, string>(declared);
  for (const { name, type } of result?.outcome.columns ?? []) if (!hints.has(name)) hints.set(name, typeText(type));
  const goTo = (name: string | null) => (): void => {
    selectOnly(name);
    showInInspector('form');
  };
  return [
    ...[...hints].map(([name, hint]) => ({ label: name, hint, run: goTo(name) })),
    { label: 'Whole table', run: goTo(null) },
  ];
}

function exportsOf({ validSchema }: StudioState, formats: readonly Format[]): Command[] {
  if (!validSchema) return [];
  return formats.map(({ id, title, group }) => ({
    label: `Export as ${title}`,
    keywords: `${id} ${group}`,
    run() {
      chooseFormat(id);
      openDialog('export');
    },
  }));
}

export const workspaceCommands = (state: StudioState, formats: readonly Format[]): CommandGroup[] => [
  { title: 'Actions', commands: actions(state) },
  { title: 'Columns', commands: columns(state) },
  { title: 'Views', commands: destinations(state) },
  { title: 'Exports', commands: exportsOf(state, formats) },
  help,
];

export const firstScreenCommands = ({ isHome }: StudioState): CommandGroup[] => [
  {
    title: 'Actions',
    commands: [...when(isHome, { label: 'Back to your work', run: () => setHome(false) }), ...opening],
  },
  { title: 'Examples', commands: examples.map((one) => ({ label: one.title, run: () => void openExample(one) })) },
  help,
];

import './reactions.ts';

export { caveatMessages, caveatOf, hasCaveat } from './caveat.ts';
export { closeData, loadData } from './data.ts';
export { draftAnew } from './drafts.ts';
export { edit, redo, setText, typeText, undo } from './edits.ts';
export { catchUp, closeSchema, findAmong, newSchema, openSchema, schemaName, switchSchema } from './schemas.ts';
export { currentSchema, isEditable, isStale, shownTable, useStudio } from './store.ts';
export { chooseSecondTable } from './tables.ts';
export { runTask } from './tasks.ts';
export { select, setFilter, setView } from './view.ts';

export * from './column-type.ts';
export * from './read-options.ts';
export * from './shape.ts';
export * from './user-error.ts';

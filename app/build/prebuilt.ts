export const builtInto: Readonly<Record<string, (folder: string) => string[]>> = {};

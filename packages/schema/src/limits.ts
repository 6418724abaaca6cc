/** Bounds on a schema document, far above real use, that keep a hostile or runaway one from hanging the page. */
export const schemaLimits = {
  characters: 5_000_000,
  /** How often YAML aliases may be followed, nested ones counted each time. */
  aliases: 5_000,
  nesting: 200,
  extendsDepth: 32,
  expressionDepth: 100,
  /** Nodes of one expression once the document's functions are inlined. */
  expressionTerms: 10_000,
} as const;

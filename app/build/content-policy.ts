import type { Plugin } from 'vite';

const directives = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  // Workers start from blobs, which is what puts them under this policy: see `startWorker`.
  "worker-src 'self' blob:",
  // Monaco and React Aria write style elements.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "font-src 'self' data:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
];

/** The policy is in each page, since a static host may send no headers. */
export const policyTag = `<meta http-equiv="Content-Security-Policy" content="${directives.join('; ')}" />`;

/** Only for builds: Vite's own server needs inline scripts. */
export function contentPolicy(): Plugin {
  return {
    name: 'content-policy',
    apply: 'build',
    transformIndexHtml: (html) => html.replace(/<meta charset[^>]*>/, `$&\n    ${policyTag}`),
  };
}

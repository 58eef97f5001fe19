import { readFileSync } from 'node:fs'

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'))

/** Each subpath of the built package, with the dialects that it exports. */
export const SUBPATHS = await Promise.all(
  Object.keys(exports)
    .filter((subpath) => subpath !== './package.json')
    .map(async (subpath) => {
      const specifier = `datelect${subpath.slice(1)}`
      const exported = await import(specifier)
      return {
        specifier,
        folder: /(?:dialects|languages)\/(\w+)/.exec(exports[subpath].default)?.[1],
        isLanguage: exports[subpath].default.includes('/languages/'),
        dialects: Object.keys(exported).filter((name) => exported[name].evaluate),
      }
    }),
)

export const DIALECT_SUBPATHS = SUBPATHS.filter(({ folder, dialects }) => folder && dialects.length > 0)

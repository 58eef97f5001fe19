import { readFileSync } from 'node:fs'
import { Converter } from 'typedoc'

const { exports } = JSON.parse(readFileSync(new URL('package.json', import.meta.url), 'utf8'))

/** Each subpath's source file, by the name that users import. The root comes last, since it repeats the others. */
const entries = Object.entries(exports)
  .filter(([, target]) => target.default)
  .map(([subpath, target]) => ({
    specifier: `datelect${subpath.slice(1)}`,
    file: target.default.replace(/^\.\/dist(.*)js$/, 'src$1ts'),
  }))
  .reverse()

/** TypeDoc would name each module for its file. */
function nameModulesAsImported(app) {
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const module of project.children) {
      const paths = [`src/${module.name}.ts`, `src/${module.name}/index.ts`]
      module.name = entries.find(({ file }) => paths.includes(file)).specifier
    }
  })
}

export default {
  entryPoints: entries.map(({ file }) => file),
  plugin: [nameModulesAsImported],
  out: 'reference',
  readme: 'none',
  includeVersion: true,
  disableSources: true,
  // `npm run lint` checks the types.
  skipErrorChecking: true,
  // Helper types stay private on purpose, since an export must be kept for ever.
  validation: { notExported: false },
  treatWarningsAsErrors: true,
}

import { readFileSync } from 'node:fs'
import { Comment, Converter } from 'typedoc'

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

/** Every export has one of these as its `@category`. */
export const CATEGORIES = [
  'Start here',
  'Languages',
  'Notations',
  'Forms',
  'Values',
  'Errors',
  'Expressions',
  'Codecs',
  'Writing a dialect',
  'Writing a language',
]

/** The first category's names lie in several modules, so the front page gathers them. */
function openWithFirstCategory(app) {
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    const commentOf = (each) => each.comment ?? each.signatures?.[0].comment
    const first = project.children
      .flatMap((module) => module.children ?? [])
      .filter((each) => commentOf(each)?.getTag('@category')?.content[0].text === CATEGORIES[0])
      .sort((one, other) => one.name.localeCompare(other.name))
    const rows = first.flatMap((each) => [
      { kind: 'text', text: '\n- ' },
      { kind: 'inline-tag', tag: '@link', text: each.name, target: each },
      {
        kind: 'text',
        text: `: ${Comment.combineDisplayParts(commentOf(each).summary).split('\n\n')[0].replaceAll('\n', ' ')}`,
      },
    ])
    project.comment = new Comment([{ kind: 'text', text: `## ${CATEGORIES[0]}\n` }, ...rows])
  })
}

/**
 * Types that an export mentions, and that stay private because an export must be kept for ever. TypeDoc fails on any
 * other type that is not exported, and on a name here that no export mentions.
 */
const PRIVATE_TYPES =
  `AddedErrorOf BareNumber Build Clause ComparisonOf Completable DIALECTS DateOrder Dated DayName
  ElapsedTime Evaluator Explainer FirstOf FixedBound Group IntervalStyle IsoQuantities IsoQuantity
  IsoValue Kind Lead Length LengthLanguage Link Meanings MovableClock NamedDays Next NoOptions Now
  NumericDate Operator OptionChecks PatternDoubt PatternEpoch PatternFields Piece Placed
  PostgresVersion Printer Quantities Quantity RRuleDate RRuleDuration RRuleLine RangeDialect
  RepeatMessages RepeatPiece RepeatWording RepeatWords RepeatWriting Searcher Settled Slots Some SomeDialect
  StandardResult Table Tables Tagged TaskSources TypedOnly UnlessTimeOnly ValueOf ValueOfDirectives
  ValueOfLetters ValuesOf Wanted Weekday With YearsAndMonths`.split(/\s+/)

export default {
  entryPoints: entries.map(({ file }) => file),
  plugin: [nameModulesAsImported, openWithFirstCategory],
  categoryOrder: [...CATEGORIES, '*'],
  intentionallyNotExported: PRIVATE_TYPES,
  out: 'reference',
  readme: 'none',
  includeVersion: true,
  disableSources: true,
  // `npm run lint` checks the types.
  skipErrorChecking: true,
  treatWarningsAsErrors: true,
}

import { expect } from 'chai'
import { buildSync } from 'esbuild'
import { ESLint } from 'eslint'
import ts from 'typescript'

/**
 * Every name here is a promise: programs written against it must keep working. Add with care, and
 * never remove.
 */
const EXPORTS = {
  '': 'Comparison DateValue DialectName compare',
  '/core': `
    CivilDate ClockChangePolicy Conflict Context ContextSource DateError Definition Dialect Edge
    Explanation FieldOutOfRange Infinite InputTooLong Instant Interval InvalidContext InvertedInterval
    NonexistentTime OptionCheck OutOfRange ParseError Period Reducer ResolveError Setting Span
    StandardSchema Step Suspicious TimeUnit Trace UnexpectedInput UnknownZone WallTime Warning
    WarningTag Zone addPeriod addToWall contains dateOf defineDialect describeShift duration endOf
    epochOfWall eqInstant eqInterval findZone floorToMonths floorWall formatError inRange instantAt
    intervalOf lastSecond left oneOf ordInstant ordInterval overlaps placeWall printDateTime
    resolveDateTime right showInstant showInterval standardSchema startOf toDate toISOString toRFC9557
    wallOf wallTime zoneOfInstant`,
  '/combinators': `
    Abbreviation CalendarDate CharsOptions DAY_NAMES DIGITS DateTime DigitsOptions LETTERS MONTH_NAMES
    Matching Meridian NamedZone Offset OrdinalDate Parser Part PartialDate Silent Span TIME_UNITS
    TextError Time Timestamp WHITESPACE WeekDate WordTable WordsOptions Zulu anyChars before chars
    charsExcept check checkDate checkRange choice clockTime conflict dayName digits enclosed endOfText
    filter fraction fractionDigits fullAndShortNames gather integer isoCalendarDate isoDate isoDateTime
    isoOffset isoOrdinalDate isoTime isoWeekDate label literal longest many meridian mistake monthName
    notBefore numbered optional ordinalDigits ordinalWord padding pick refine rfc9557DateTime run
    sequence sign signed skip spelledNumber spelledOrdinal spellings textOf unexpectedInput unit utcOffset withPlurals within words
    zoneName`,
  '/php': 'PhpExpression PhpItem PhpOptions PhpUnit php',
  '/gnu': 'GnuExpression GnuItem GnuOptions GnuUnit gnu',
  '/postgres': 'PostgresExpression PostgresOptions postgres',
  '/twiki': 'TwikiExpression TwikiIntervalExpression twiki twikiInterval',
  '/cronspell': 'CronspellExpression CronspellOperation UpcomingBounds cronspell upcoming',
  '/iso': `
    IsoExpression IsoIntervalExpression IsoIntervalValue OpenInterval RepeatingInterval iso isoInterval
    occurrences`,
  '/datemath': 'DatemathExpression DatemathOperation DatemathOptions DatemathUnit datemath range',
  '/codecs': `
    cronspellExpression dateErrorOf dateFromString datemathExpression expressionFromString gnuExpression
    infinite instant interval isoExpression isoIntervalExpression openInterval phpExpression
    postgresExpression repeatingInterval twikiExpression twikiIntervalExpression valueFromString`,
}

const namesOf = (subpath) => EXPORTS[subpath].trim().split(/\s+/)
const fileOf = (subpath) =>
  new URL(import.meta.resolve(`datelect${subpath}`)).pathname.replace(/\.mjs$/, '.d.mts')

const loadedBy = (subpath) =>
  Object.keys(
    buildSync({
      stdin: { contents: `import 'datelect${subpath}'`, resolveDir: '.' },
      bundle: true,
      write: false,
      metafile: true,
      logLevel: 'silent',
    }).metafile.inputs,
  )

describe('the package', () => {
  const subpaths = Object.keys(EXPORTS)

  it('exports these values and types', () => {
    const program = ts.createProgram(subpaths.map(fileOf), {
      module: ts.ModuleKind.Node20,
      types: [],
      noLib: true,
    })
    const checker = program.getTypeChecker()
    for (const subpath of subpaths) {
      const actual = checker.getExportsOfModule(
        checker.getSymbolAtLocation(program.getSourceFile(fileOf(subpath))),
      )
      const included =
        subpath === '' ? subpaths.filter((each) => each !== '/codecs' && each !== '/combinators') : [subpath]
      expect(
        actual.map(({ name }) => name),
        subpath,
      ).to.include.members(included.flatMap(namesOf))
    }
  })

  it('loads no other dialect from a subpath', () => {
    for (const name of ['php', 'gnu', 'postgres', 'twiki', 'cronspell', 'iso', 'datemath']) {
      expect([
        ...new Set(loadedBy(`/${name}`).flatMap((file) => /dialects\/(\w+)/.exec(file)?.[1] ?? [])),
      ]).to.deep.equal([name])
    }
  })

  it('loads io-ts only from datelect/codecs', () => {
    expect(
      subpaths.filter((subpath) => loadedBy(subpath).some((file) => file.includes('io-ts'))),
    ).to.deep.equal(['/codecs'])
  })
})

describe('the import rules', () => {
  const eslint = new ESLint({
    overrideConfig: { languageOptions: { parserOptions: { projectService: false } } },
    ruleFilter: ({ ruleId }) => ruleId === 'datelect/layers',
  })

  for (const [filePath, specifier, message] of [
    ['src/time/zone.ts', '../combinators/errors.js', 'time may not import from engine.'],
    ['src/combinators/engine/rule.ts', '../kit/text.js', 'engine may not import from kit.'],
    ['src/core/define.ts', '../forms/compare.js', 'core may not import from forms.'],
    ['src/dialects/gnu/plan.ts', '../php/plan.js', 'No dialect may import another.'],
    ['src/dialects/iso/index.ts', '../../time/calendar.js', 'iso may import only what the package exports.'],
    ['src/index.ts', 'io-ts', 'Only src/codecs may load io-ts.'],
    ['src/core/index.ts', 'node:fs', 'Only src/cli may use Node.'],
  ]) {
    it(`stop ${filePath} from importing ${specifier}`, async () => {
      const [{ messages }] = await eslint.lintText(`import '${specifier}'`, { filePath })
      expect(messages.map((each) => each.message)).to.deep.equal([message])
    })
  }
})

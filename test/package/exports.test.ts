import { expect } from 'chai'
import { buildSync } from 'esbuild'
import { ESLint } from 'eslint'
import ts from 'typescript'
import { DIALECT_SUBPATHS, SUBPATHS } from './subpaths.js'

/**
 * Every name here is a promise: programs written against it must keep working. Add with care, and
 * never remove.
 */
const EXPORTS = {
  '': 'Comparison DateValue DialectName compare',
  '/core': `
    Alternative CivilDate ClockChangePolicy Conflict Context ContextSource DateError Definition Dialect
    Duration Edge Explanation Field FieldOutOfRange Infinite InputTooLong Instant Interval InvalidContext
    InvertedInterval NonexistentTime OpenInterval OptionCheck OutOfRange Overflow ParseError Period
    PlainDate PlainDateTime PlainTime Reducer ResolveError Setting Span StandardSchema Step Suspicious
    TimeUnit Trace UnexpectedInput UnknownZone WallTime Warning WarningTag Zone addDuration addPeriod
    addToWall contains dateOf dayOfWeek daysInMonth defineDialect describeShift duration durationOf endOf
    epochOfWall eqInstant eqInterval findZone floorToMonths floorWall formatError inRange instantAt
    intervalOf lastSecond left oneOf ordInstant ordInterval overlaps placeWall printDateTime resolveDateTime
    right secondOfDayOf showInstant showInterval standardSchema startOf subtractDuration toDate toISOString
    toPlainDate toPlainDateTime toPlainTime toRFC9557 wallAt wallOf wallTime wallTimeOfWeek weekOfYear
    weeksInYear zoneOfInstant`,
  '/combinators': `
    Abbreviation Alt Applicative CalendarDate CharsOptions DAY_NAMES DIGITS DateTime DigitsOptions Do
    Functor LETTERS MONTH_NAMES Matching Meridian Monad NamedZone Offset OrdinalDate Parser Part PartialDate
    Silent Span TIME_UNITS TextError Time Timestamp URI WHITESPACE WeekDate WordTable WordsOptions Zulu alt
    anyChars apS before bind bindTo chars charsExcept check checkDate checkRange choice clockTime conflict
    dayName digits enclosed endOfText fieldsDownTo fieldsOfDateTime filter flatMap fraction fractionDigits
    fullAndShortNames gather integer isWholeDay isoCalendarDate isoDate isoDateTime isoInProse isoOffset
    isoOrdinalDate isoTime isoWeekDate label lazy literal longest many many1 map meridian mistake monthName
    notBefore numbered of once optional ordinalDigits ordinalWord padding pick precisionOf refine
    rfc9557DateTime run sequence sign signed skip spelledNumber spelledOrdinal spellings textOf
    unexpectedInput unit upTo utcOffset withPlurals within words zoneName`,
  '/forms': `
    Bound Boundable Bounds Chosen ContextSource Findings Found HasMessage MissingField OutOfBounds
    StandardSchema bounded checking complete find firstOf requiring standardSchema`,
  '/codecs': `
    DateCodec cronspellExpression dateErrorOf dateFromString datemathExpression duration
    englishDurationExpression englishExpression englishIntervalExpression expressionFromString gnuExpression
    infinite instant interval isoDurationExpression isoExpression isoIntervalExpression localizedExpression
    openInterval phpExpression plainDate plainDateFromString plainDateTime plainTime postgresDateExpression
    postgresDurationExpression postgresExpression postgresTimeExpression postgresTimestampExpression
    repeatingInterval twikiExpression twikiIntervalExpression valueFromString`,
  '/php': `
    PhpAgo PhpEdgeOfMonth PhpExpression PhpIgnoredWord PhpItem PhpKeyword PhpMonthDay PhpOptions
    PhpQuarterHour PhpShift PhpUnit PhpWeekShift PhpWeekday PhpWeekdayOfMonth PhpYear PhpZoneItem
    PhpZonedDateTime php`,
  '/gnu': `
    GnuExpression GnuItem GnuOptions GnuShift GnuTzSetting GnuUnit GnuWeekday GnuYear GnuZoneWord gnu`,
  '/postgres': `
    PostgresDurationExpression PostgresDurationItem PostgresDurationOptions PostgresExpression
    PostgresFields PostgresJulianDay PostgresNamedDay PostgresOptions PostgresPosixZone PostgresSpecial
    PostgresTimeExpression PostgresZone postgres postgresDate postgresDuration postgresTime
    postgresTimestamp`,
  '/english': `
    EnglishAmount EnglishBound EnglishClock EnglishDayName EnglishDayPart EnglishDurationExpression
    EnglishEdge EnglishExpression EnglishIntervalExpression EnglishLasting EnglishMonthName EnglishNow
    EnglishNth EnglishOptions EnglishPeriod EnglishPhrase EnglishRange EnglishRecurring EnglishRelative
    EnglishShift EnglishTerm EnglishUnit english englishDuration englishInterval`,
  '/localized': `
    LocalizedDate LocalizedDay LocalizedExpression LocalizedOptions LocalizedPeriod LocalizedReading
    LocalizedShift LocalizedUnit LocalizedWeekday localized`,
  '/twiki': `
    TwikiDate TwikiDuration TwikiDurationPart TwikiExpression TwikiIntervalExpression TwikiUnit twiki
    twikiInterval`,
  '/cronspell': `
    CronspellChain CronspellExpression CronspellModulo CronspellNow CronspellOperation CronspellSet
    UpcomingBounds cronspell upcoming`,
  '/iso': `
    IsoBoundedInterval IsoDurationExpression IsoExpression IsoIntervalExpression IsoIntervalValue
    OpenInterval RepeatingInterval iso isoDuration isoInterval occurrences`,
  '/datemath': `
    DatemathAnchor DatemathAnchorForm DatemathExpression DatemathOperation DatemathOptions DatemathUnit
    datemath range`,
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

  it('has these subpaths', () =>
    expect(SUBPATHS.map(({ specifier }) => specifier)).to.have.members(
      subpaths.map((each) => `datelect${each}`),
    ))

  it('exports these values and types, and no others', () => {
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
      ).to.have.members([...new Set(included.flatMap(namesOf))])
    }
  })

  it('loads no other dialect from a subpath', () => {
    for (const { folder: name } of DIALECT_SUBPATHS) {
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

/** `datelect column`: finds the format of a file's dates, and writes each of them. */
import { pattern, type ColumnOptions } from '../dialects/pattern/index.js'
import { isDayNumber, readDayNumber } from '../dialects/pattern/infer/day-numbers.js'
import { closestPattern, faultOfEpoch, perPattern } from '../dialects/pattern/infer/index.js'
import { survey, type Survey } from '../dialects/pattern/infer/survey.js'
import { answerOfValue, evaluating, explaining, refusal, type Answer, type Job } from './answer.js'
import type { Arguments } from './arguments.js'
import {
  columnsOfDates,
  linesOfChoice,
  linesOfPlace,
  linesOfRefusal,
  optionsOfColumn,
  withFile,
} from './date-columns.js'
import { checkOwners, chooseDialect } from './dialect-options.js'
import type { Chosen } from './dialects.js'
import type { Flags } from './options.js'
import { answerEach, gapOf } from './read.js'
import type { StoredColumn } from './stored-column.js'
import { BAD_TEXT, writeLines, type Streams } from './streams.js'
import { UsageError } from './usage.js'

/** Few enough that their answers are written before the garbage collector has to move them. */
const BATCH_ROWS = 1000

function* batchesOfPlaces(count: number): Generator<number[]> {
  for (let start = 0; start < count; start += BATCH_ROWS) {
    yield Array.from({ length: Math.min(BATCH_ROWS, count - start) }, (_, index) => start + index)
  }
}

function placeAnswerer(
  column: StoredColumn,
  { format, patterns, unread, isGap }: Survey,
  { locale, prefer, dayNumbers }: ColumnOptions,
  job: Job,
  answererOf: (reader: Chosen['reader']) => (text: string) => Answer,
): (place: number) => Answer {
  const dialectOf = perPattern((letters) => pattern(letters).with({ locale, prefer }))
  const answerBy = perPattern((letters) => answererOf(dialectOf(letters)))
  const gap = gapOf(job)
  let unreadSeen = 0
  return (place) => {
    const text = column.at(place)
    if (place !== unread[unreadSeen]) {
      if (text === '') return gap
      return answerBy(
        String(patterns.length > 1 && format?.read(text) ? format.current.pattern : patterns[0]),
      )(text)
    }
    unreadSeen++
    const fault = column.faultAt(place)
    if (fault) return refusal('', fault, job.style)
    if (isGap(place)) return gap
    if (!dayNumbers || !isDayNumber(text)) {
      const letters = closestPattern(text, patterns, dialectOf)
      const unlikely = faultOfEpoch(text, dialectOf(letters))
      return unlikely ? refusal(text, unlikely, job.style) : answerBy(letters)(text)
    }
    const value = readDayNumber(text, dayNumbers)
    return value._tag === 'Left' ? refusal(text, value.left, job.style) : answerOfValue(value.right, job)
  }
}

function checkFlags(flags: Flags): void {
  const misplaced = ['date', 'wrapped'].find((flag) => flag in flags)
  if (misplaced) throw new UsageError(`--${misplaced} does not go with column.`)
  const others = Object.entries(flags).filter(([flag]) => flag !== 'date-order')
  checkOwners(Object.fromEntries(others), 'pattern')
}

/** Gives the exit status. What can be written depends on the pattern, so `jobOf` is asked once that is known. */
export async function convertColumn(
  args: Arguments,
  jobOf: (dialect: Chosen) => Promise<Job>,
  streams: Streams,
): Promise<number> {
  checkFlags(args.flags)
  const flags = withFile(args, streams)
  const options = optionsOfColumn(flags)
  async function fail(error: object, lines: readonly string[]): Promise<number> {
    if (flags.json) await writeLines(streams.stdout, [JSON.stringify(error)])
    await writeLines(streams.stderr, lines)
    return BAD_TEXT
  }

  const found = await columnsOfDates(flags, options, streams)
  const [column] = found
  if (!column || found.length > 1) {
    const columns = found.map(({ flag }) => ({ column: Number(flag) }))
    return fail(
      { _tag: 'SeveralColumns', message: 'Several columns hold dates.', columns },
      linesOfChoice(found, options),
    )
  }
  await writeLines(streams.stderr, linesOfPlace(column, flags))
  const nameOf = (place: number): string => `line ${column.lineAt(place)}`
  const result = survey(column, { ...options, wants: 'column', isStrict: flags.strict === true, nameOf })
  if (result._tag === 'Left') {
    const error = result.left
    if (error._tag === 'NoPattern') return fail(error, linesOfRefusal(error, column))
    return fail(error, [
      error.message,
      'Choose with --date-order DMY, MDY or YMD, or name one as in "datelect pattern".',
    ])
  }

  const { patterns, doubts } = result.right
  const chosen = await chooseDialect('pattern', {}, patterns[0] ?? 'yyyy-MM-dd')
  const job = await jobOf(chosen)
  await writeLines(
    streams.stderr,
    doubts.map(({ message }) => `warning: ${message} --date-order settles it.`),
  )
  const answererOf = (reader: Chosen['reader']) =>
    (flags.explain ? explaining : evaluating)(job, { ...chosen, reader })
  return answerEach(
    placeAnswerer(column, result.right, options, job, answererOf),
    batchesOfPlaces(column.length),
    nameOf,
    streams,
  )
}

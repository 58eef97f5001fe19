/** `datelect DIALECT` and `datelect compare`: one text, or a stream of one text a line. */
import {
  evaluating,
  explaining,
  listingCronspell,
  refusal,
  type Answer,
  type Answerer,
  type Job,
} from './answer.js'
import type { Arguments } from './arguments.js'
import type { Chosen } from './dialects.js'
import { GARBLED, isGarbled, inputOf, linesOf, peek } from './input.js'
import type { Flags } from './options.js'
import { oneLineOf } from './render.js'
import type { Row } from './rows.js'
import { BAD_TEXT, SUCCESS, write, type Streams } from './streams.js'
import { UsageError } from './usage.js'

async function answerOne(
  { pieces, notes = [], remarks = [], isRefused }: Answer,
  streams: Streams,
): Promise<number> {
  for (const piece of pieces) await write(streams.stdout, `${piece}\n`)
  for (const note of notes) await write(streams.stdout, `${note}\n`)
  for (const remark of remarks) await write(streams.stderr, `${remark}\n`)
  return isRefused ? BAD_TEXT : SUCCESS
}

/** Writes one line for each row. `nameOf` gives what messages call a row, such as "line 1" for the first. */
export async function answerEach<Item>(
  answer: (row: Item) => Answer,
  batches: AsyncIterable<readonly Item[]> | Iterable<readonly Item[]>,
  nameOf: (place: number) => string,
  streams: Streams,
): Promise<number> {
  let status = SUCCESS
  let number = 0
  function answerBatch(rows: readonly Item[]): [output: string, errors: string] {
    let [output, errors] = ['', '']
    for (const row of rows) {
      const { pieces, notes, remarks, isRefused } = answer(row)
      number++
      output += `${oneLineOf(pieces)}\n`
      if (notes ?? remarks) {
        const hints = isRefused && typeof row === 'string' && isGarbled(row) ? [GARBLED] : []
        for (const remark of [...(notes ?? []), ...(remarks ?? []), ...hints]) {
          errors += `${nameOf(number - 1)}: ${remark}\n`
        }
      }
      if (isRefused) status = BAD_TEXT
    }
    return [output, errors]
  }
  for await (const rows of batches) {
    const [output, errors] = answerBatch(rows)
    await write(streams.stdout, output)
    await write(streams.stderr, errors)
  }
  return status
}

export const gapOf = ({ style }: Job): Answer => ({ pieces: style.json ? ['null'] : [] })

/** "next fridya" is a slip and no heading, since it is a date once its typo is put right. */
function isMistyped(text: string, { reader }: Chosen): boolean {
  const parsed = reader.parse(text)
  if (parsed._tag === 'Right' || !('suggestion' in parsed.left) || !parsed.left.suggestion) return false
  const { span, suggestion } = parsed.left
  return reader.parse(text.slice(0, span.start) + suggestion + text.slice(span.end))._tag === 'Right'
}

function rowAnswerer(answer: Answerer, job: Job, dialect: Chosen | undefined): (row: Row) => Answer {
  // A blank line in a file is a gap, though several dialects would read it as now.
  const gap = gapOf(job)
  const answerText = (text: string): Answer => (text.trim() === '' ? gap : answer(text))
  return (row) => {
    if (typeof row === 'string') return answerText(row)
    if (row._tag !== 'Heading') return refusal('', row, job.style)
    const given = answerText(row.text)
    return given.isRefused && !(dialect && isMistyped(row.text, dialect)) ? gap : given
  }
}

async function answererOf(
  job: Job,
  flags: Flags,
  dialect: Chosen | undefined,
  isStream: boolean,
): Promise<Answerer> {
  const count = job.style.upcoming
  if (flags.explain && (!dialect || count !== undefined)) {
    throw new UsageError(
      '--explain shows one dialect reaching one value, so it goes with neither compare nor --upcoming.',
    )
  }
  if (!dialect) return (await import('./compare.js')).comparing(job, isStream)
  if (dialect.name === 'cronspell' && count !== undefined) return listingCronspell(job, count)
  return (flags.explain ? explaining : evaluating)(job, dialect)
}

/** The one text that the arguments give, if they give one. A lone "-" names standard input. */
function textGiven({ flags: { date = [], file, column }, words }: Arguments): string | undefined {
  const joined = words.join(' ')
  const texts = words.length > 0 && joined !== '-' ? [...date, joined] : date
  if (texts.length > 1) {
    throw new UsageError('Give one text. After -d, put a text of several words in quotes.')
  }
  if (texts.length > 0 && file !== undefined) throw new UsageError('Give a text or --file, not both.')
  if (texts.length > 0 && column !== undefined) {
    throw new UsageError('--column reads a table, from --file or standard input.')
  }
  return texts[0]
}

/** A line of iCalendar that is no rule by itself. An input that has one is one event, not a rule on each line. */
const PART_OF_EVENT = /^[ \t]*(?:BEGIN|DTSTART|RDATE|EXDATE)\b(?!.*FREQ=)/im

/** Reads with a dialect, or else compares. */
export async function readTexts(
  job: Job,
  args: Arguments,
  dialect: Chosen | undefined,
  streams: Streams,
): Promise<number> {
  const { flags, words } = args
  if (flags.wrapped) throw new UsageError('--wrapped is for find only.')
  if (flags.delimiter !== undefined && flags.column === undefined) {
    throw new UsageError('--delimiter goes with --column.')
  }
  const text = textGiven(args)
  const answer = await answererOf(job, flags, dialect, text === undefined)
  if (text !== undefined) return answerOne(answer(text), streams)
  if (flags.file === undefined && words.length === 0 && streams.stdin.isTTY) {
    throw new UsageError('Give a text, --file, or lines on standard input.')
  }
  const pieces = inputOf(flags.file ?? '-', streams, flags.encoding)
  const noun = flags.column === undefined ? 'line' : 'row'
  const answerRows = (batches: AsyncIterable<readonly Row[]>): Promise<number> =>
    answerEach(rowAnswerer(answer, job, dialect), batches, (place) => `${noun} ${place + 1}`, streams)
  if (flags.column !== undefined || dialect?.takes) {
    return answerRows(await (await import('./rows.js')).rowsOf(pieces, flags))
  }
  if (dialect?.name !== 'rrule') return answerRows(linesOf(pieces))
  const [start, all] = await peek(pieces, () => false)
  return PART_OF_EVENT.test(start) ? answerOne(answer(start), streams) : answerRows(linesOf(all))
}

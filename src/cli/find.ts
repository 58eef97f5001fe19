/** `datelect find`: the dates in files of prose or logs, a line for each. */
import { escapeControls, quote } from '../combinators/errors.js'
import type { Warning } from '../core/index.js'
import { explainFound } from '../forms/explain-found.js'
import { find, type Found } from '../forms/find.js'
import { answerOfValue, type Job } from './answer.js'
import type { Arguments } from './arguments.js'
import type { Chosen } from './dialects.js'
import { GARBLED, isGarbled, inputOf, type Pieces } from './input.js'
import { passagesOf, positionAfter, type Passage, type Position } from './passages.js'
import { oneLineOf, renderJson, renderWarning } from './render.js'
import { BAD_TEXT, BAD_USAGE, SUCCESS, systemCodeOf, write, type Streams } from './streams.js'
import { UsageError } from './usage.js'

interface Input {
  readonly pieces: Pieces
  /** Shown only where there are several. */
  readonly file?: string | undefined
}

interface Sighting extends Position {
  readonly file: string | undefined
  readonly text: string
}

/** What to write for one stretch of text. Only a date has output. */
interface Report {
  readonly kind: 'date' | 'refusal' | 'unread'
  readonly output: string
  readonly errors: string
}

type PassageSearch = (passage: Passage, file: string | undefined) => Report[]

const placeOf = ({ file, line, column }: Sighting): string =>
  `${file === undefined ? '' : `${escapeControls(file)}:`}${line}:${column}`

/** A terminal's colour codes end in a letter, which would join the date after it. Spaces keep the columns. */
const withoutColours = (text: string): string =>
  // eslint-disable-next-line no-control-regex
  text.replace(/\u001b\[[\d;]*m/g, (code) => ' '.repeat(code.length))

/** A warning whose span counts from `start`. */
const countedFrom = (start: number, { span, ...warning }: Warning): Warning => ({
  ...warning,
  span: { start: span.start - start, end: span.end - start },
})

const complaintAbout = (sighting: Sighting, message: string): string =>
  `${placeOf(sighting)}: ${quote(sighting.text)}: ${message}\n`

function passageSearchOf(job: Job, { reader, showsWarnings }: Chosen): PassageSearch {
  const { context, style } = job
  const [findIn, explain] = [find(reader), explainFound(reader)(context)]

  function reportOf(sighting: Sighting, found: Found<unknown>): Report {
    const result = explain(found)
    if (result._tag === 'Left') {
      return { kind: 'refusal', output: '', errors: complaintAbout(sighting, result.left.message) }
    }
    const { value, settles } = result.right
    const warnings = result.right.warnings.map((warning) => countedFrom(found.span.start, warning))
    const { pieces, remarks = [], isRefused } = answerOfValue(value, job)
    const complaints = remarks.map((remark) => complaintAbout(sighting, remark)).join('')
    if (isRefused) return { kind: 'refusal', output: '', errors: complaints }
    if (style.json) {
      return {
        kind: 'date',
        output: `${renderJson({ ...sighting, value, warnings, settles }, style)}\n`,
        errors: '',
      }
    }
    const [place, { text }] = [placeOf(sighting), sighting]
    const doubts = showsWarnings ? warnings : []
    return {
      kind: 'date',
      output: `${place}\t${oneLineOf(pieces)}\t${escapeControls(text)}\n`,
      errors: complaints + doubts.map((doubt) => `${place}: ${renderWarning(text, doubt, style)}\n`).join(''),
    }
  }

  return (passage, file) => {
    const text = withoutColours(passage.text)
    const { from, to } = passage
    let { position } = passage
    let reached = 0
    const findings = findIn(text)
    return [...findings, ...(findings.unread ?? [])]
      .filter(({ span }) => span.start >= from && span.start < to)
      .sort((one, other) => one.span.start - other.span.start)
      .map((stretch) => {
        const { start, end } = stretch.span
        position = positionAfter(position, text.slice(reached, start))
        reached = start
        const sighting = { file, ...position, text: text.slice(start, end).replace(/[\t\n]/g, ' ') }
        return 'error' in stretch
          ? {
              kind: 'unread',
              output: '',
              errors: complaintAbout(sighting, `not read. ${stretch.error.message}`),
            }
          : reportOf(sighting, stretch)
      })
  }
}

function inputsGiven({ flags, words }: Arguments, streams: Streams): Input[] {
  const files = flags.file === undefined ? words : [flags.file, ...words]
  if (flags.date && files.length > 0) throw new UsageError('Give a text or files, not both.')
  if (flags.date) return [{ pieces: [flags.date.join('\n')] }]
  if (files.length === 0 && streams.stdin.isTTY) {
    throw new UsageError('Give files, a text after -d, or text on standard input.')
  }
  return (files.length > 0 ? files : ['-']).map((file) => ({
    pieces: inputOf(file, streams, flags.encoding),
    file: files.length > 1 ? file : undefined,
  }))
}

/** Gives the exit status. As with grep, finding nothing is a failure, and one bad file does not stop the rest. */
export async function findDates(
  job: Job,
  args: Arguments,
  dialect: Chosen,
  streams: Streams,
): Promise<number> {
  const { flags } = args
  const misplaced = [
    'explain',
    'column',
    'delimiter',
    ...(dialect.name === 'cronspell' ? ['upcoming'] : []),
  ].find((flag) => flag in flags)
  if (misplaced) throw new UsageError(`--${misplaced} does not go with find.`)
  if (flags.json && (flags.cron ?? flags.upcoming ?? flags.describe)) {
    throw new UsageError(
      'With --json, find writes each value whole, so it takes neither --cron nor --upcoming nor --describe.',
    )
  }
  const search = passageSearchOf(job, dialect)
  const seen = new Set<Report['kind'] | 'garbled' | 'unreadable'>()

  async function searchInput({ pieces, file }: Input): Promise<void> {
    for await (const passages of passagesOf(pieces, flags.wrapped ?? false)) {
      const reports = passages.flatMap((passage) => search(passage, file))
      for (const { kind } of reports) seen.add(kind)
      if (passages.some(({ text }) => isGarbled(text))) seen.add('garbled')
      await write(streams.stdout, reports.map(({ output }) => output).join(''))
      await write(streams.stderr, reports.map(({ errors }) => errors).join(''))
    }
  }

  for (const input of inputsGiven(args, streams)) {
    await searchInput(input).catch(async (error: unknown) => {
      if (!isReadError(error)) throw error
      seen.add('unreadable')
      const hint = systemCodeOf(error) === 'ENOENT' ? '. To search a text, put -d before it.' : ''
      await write(streams.stderr, `datelect: ${escapeControls(error.message)}${hint}\n`)
    })
  }
  if (seen.has('garbled')) await write(streams.stderr, `datelect: Dates may have been missed. ${GARBLED}\n`)
  if (seen.size === 0) await write(streams.stderr, 'No date was found.\n')
  if (seen.has('unreadable')) return BAD_USAGE
  return seen.has('date') && !seen.has('refusal') ? SUCCESS : BAD_TEXT
}

const isReadError = (error: unknown): error is Error =>
  error instanceof Error && 'syscall' in error && (error.syscall === 'open' || error.syscall === 'read')

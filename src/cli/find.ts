/** `datelect find`: the dates in files of prose or logs, a line for each. */
import { escapeControls, quote } from '../combinators/errors.js'
import type { Warning } from '../core/index.js'
import { find } from '../forms/find.js'
import { valueRenderer, type Job } from './answer.js'
import type { Arguments } from './arguments.js'
import { readerOf } from './dialect-options.js'
import { CATALOGUE, type Name } from './dialects.js'
import { GARBLED, isGarbled, inputOf } from './input.js'
import type { Flags } from './options.js'
import { passagesOf, positionAfter, type Passage, type Position } from './passages.js'
import { oneLineOf, renderJson, renderWarning } from './render.js'
import { BAD_TEXT, BAD_USAGE, SUCCESS, systemCodeOf, write, type Streams } from './streams.js'
import { UsageError } from './usage.js'

interface Input {
  readonly pieces: AsyncIterable<string> | Iterable<string>
  /** Shown only where there are several. */
  readonly file?: string | undefined
}

interface Sighting extends Position {
  readonly file: string | undefined
  readonly text: string
}

/** What to write for one date. One that was refused has no output. */
interface Report {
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

async function passageSearchOf({ context, style }: Job, flags: Flags, name: Name): Promise<PassageSearch> {
  const reader = await readerOf(name, flags)
  const render = await valueRenderer(name, style)
  const [findIn, resolve, explain] = [find(reader), reader.resolve(context), reader.explain(context)]

  function warningsOf(text: string): readonly Warning[] {
    const explained = CATALOGUE[name].showsWarnings && explain(text)
    return explained?._tag === 'Right' ? explained.right.warnings : []
  }

  function reportOf(sighting: Sighting, expression: never): Report {
    const { text } = sighting
    const place = placeOf(sighting)
    const result = resolve(expression)
    if (result._tag === 'Left') {
      return { output: '', errors: `${place}: ${quote(text)}: ${result.left.message}\n` }
    }
    const warnings = warningsOf(text)
    if (style.json) {
      return { output: `${renderJson({ ...sighting, value: result.right, warnings }, style)}\n`, errors: '' }
    }
    return {
      output: `${place}\t${oneLineOf(render(result.right))}\t${escapeControls(text)}\n`,
      errors: warnings.map((warning) => `${place}: ${renderWarning(text, warning, style)}\n`).join(''),
    }
  }

  return (passage, file) => {
    const text = withoutColours(passage.text)
    const { from, to } = passage
    let { position } = passage
    let reached = 0
    return findIn(text)
      .filter(({ span }) => span.start >= from && span.start < to)
      .map(({ expression, span }) => {
        position = positionAfter(position, text.slice(reached, span.start))
        reached = span.start
        const found = text.slice(span.start, span.end).replace(/[\t\n]/g, ' ')
        return reportOf({ file, ...position, text: found }, expression as never)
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
export async function findDates(job: Job, args: Arguments, name: Name, streams: Streams): Promise<number> {
  const { flags } = args
  const misplaced = ['explain', 'upcoming'].find((flag) => flag in flags)
  if (misplaced) throw new UsageError(`--${misplaced} does not go with find.`)
  const search = await passageSearchOf(job, flags, name)
  const seen = new Set<'date' | 'refusal' | 'garbled' | 'unreadable'>()

  async function searchInput({ pieces, file }: Input): Promise<void> {
    for await (const passages of passagesOf(pieces, flags.wrapped ?? false)) {
      const reports = passages.flatMap((passage) => search(passage, file))
      for (const { output } of reports) seen.add(output === '' ? 'refusal' : 'date')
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

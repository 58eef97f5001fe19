/** `datelect infer`: the pattern of the dates in a file, or in a column of it. */
import { escapeControls, quote } from '../combinators/errors.js'
import { patternOfRows } from '../dialects/pattern/infer/index.js'
import type { Arguments } from './arguments.js'
import {
  columnsOfDates,
  linesOfChoice,
  linesOfPlace,
  linesOfRefusal,
  optionsOfColumn,
  withFile,
} from './date-columns.js'
import type { Flags } from './options.js'
import type { StoredColumn } from './stored-column.js'
import { BAD_TEXT, SUCCESS, write, writeLines, type Streams } from './streams.js'
import { UsageError } from './usage.js'

interface Inference {
  readonly column: StoredColumn
  readonly result: ReturnType<typeof patternOfRows>
}

/** More would scroll the pattern off the screen. */
const MAX_MISFITS_SHOWN = 10

function linesOfMisfits(column: StoredColumn, misfits: readonly number[]): string[] {
  const lines = misfits.slice(0, MAX_MISFITS_SHOWN).map((number) => {
    const fault = column.faultAt(number - 1)?.message ?? `${quote(column.at(number - 1))} does not fit.`
    return `${column.flag === undefined ? 'line' : 'row'} ${number}: ${fault}`
  })
  const more = misfits.length - lines.length
  return more > 0 ? [...lines, `${more} more do not fit. --json lists them all.`] : lines
}

/** As a POSIX shell takes it. */
function shellWord(word: string): string {
  if (/^[\w./:=-]+$/.test(word)) return word
  return /["$`\\!]/.test(word) ? `'${word.replaceAll("'", "'\\''")}'` : `"${word}"`
}

function commandFor(pattern: string, flags: Flags): string {
  const options = (['file', 'column', 'delimiter', 'encoding', 'locale'] as const).flatMap((name) =>
    flags[name] === undefined ? [] : [`--${name}`, flags[name]],
  )
  return `  datelect pattern ${[pattern, ...options].map(shellWord).join(' ')}`
}

/** What to say on standard error. */
function remarksOn({ column, result }: Inference, flags: Flags): string[] {
  const place = linesOfPlace(column, flags)
  if (result._tag === 'Right') {
    const { misfits, doubts = [] } = result.right
    return [...place, ...doubts.map(({ message }) => message), ...linesOfMisfits(column, misfits)]
  }
  const error = result.left
  if (error._tag === 'NoPattern') return linesOfRefusal(error, column)
  const given = column.flag === undefined ? flags : { ...flags, column: column.flag }
  return [
    ...place,
    error.message,
    'Find a row whose date you know, and choose the one that gives it:',
    ...error.candidates.map((pattern) => commandFor(pattern, given)),
  ]
}

function jsonOf(inferences: readonly Inference[], flags: Flags): unknown {
  const columns = inferences.map(({ column, result }) => ({
    ...(result._tag === 'Right' ? result.right : result.left),
    ...(column.flag !== flags.column && { column: Number(column.flag) }),
  }))
  return columns.length === 1
    ? columns[0]
    : { _tag: 'SeveralColumns', message: 'Several columns hold dates.', columns }
}

const OWN_OPTIONS = ['file', 'column', 'delimiter', 'encoding', 'locale', 'date-order', 'json']

/** These say how to read or write a date. They do no harm, so that one set of them can serve every command. */
const IDLE_OPTIONS = ['now', 'zone', 'utc']

/** Gives the exit status. */
export async function inferPatternOf(args: Arguments, streams: Streams): Promise<number> {
  const misplaced = Object.keys(args.flags).find((flag) => ![...OWN_OPTIONS, ...IDLE_OPTIONS].includes(flag))
  if (misplaced ?? args.formats[0]) {
    throw new UsageError(`${misplaced ? `--${misplaced}` : 'A format'} does not go with infer.`)
  }
  const flags = withFile(args, streams)
  const options = optionsOfColumn(flags)
  const columns = await columnsOfDates(flags, options, streams)
  const inferences = columns.map((column) => ({ column, result: patternOfRows(column, options) }))
  const [only] = inferences.length === 1 ? inferences : []
  const pattern = only?.result._tag === 'Right' ? only.result.right.pattern : undefined
  const output = flags.json ? JSON.stringify(jsonOf(inferences, flags)) : pattern
  if (output !== undefined) await write(streams.stdout, `${escapeControls(output)}\n`)
  await writeLines(streams.stderr, only ? remarksOn(only, flags) : linesOfChoice(columns, options))
  return pattern === undefined ? BAD_TEXT : SUCCESS
}

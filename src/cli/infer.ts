/** `datelect infer`: the pattern of the dates in a file, or in a column of it. */
import type { Either } from 'fp-ts/lib/Either.js'
import { escapeControls, quote } from '../combinators/errors.js'
import {
  inferPattern,
  type AmbiguousPattern,
  type InferredPattern,
  type NoPattern,
} from '../dialects/pattern/index.js'
import type { Arguments } from './arguments.js'
import { chooseDialect, localeOf } from './dialect-options.js'
import { GARBLED, inputOf, isGarbled, peek } from './input.js'
import type { Flags } from './options.js'
import { columns } from './render.js'
import { hasEnoughLines, rowsInColumn, rowsOf, type Row } from './rows.js'
import { BAD_TEXT, SUCCESS, write, type Streams } from './streams.js'
import { columnNumbered, hasDigit, tablesIn } from './table.js'
import { UsageError } from './usage.js'

interface Inference {
  /** What to give to --column. Absent for whole lines. */
  readonly column: string | undefined
  readonly rows: readonly Row[]
  readonly result: Either<AmbiguousPattern | NoPattern, InferredPattern>
}

async function allOf<Item>(items: AsyncIterable<Item>): Promise<Item[]> {
  const all = []
  for await (const item of items) all.push(item)
  return all
}

/** A heading counts as blank, and a broken row as one that no pattern fits. */
const textOf = (row: Row): string => (typeof row === 'string' ? row : row._tag === 'Heading' ? '' : '?')

async function inferenceOf(
  batches: AsyncIterable<Row[]>,
  column: string | undefined,
  flags: Flags,
): Promise<Inference> {
  const rows = (await allOf(batches)).flat()
  return { column, rows, result: inferPattern(rows.map(textOf), { locale: localeOf(flags) }) }
}

const holdsDates = ({ result }: Inference): boolean =>
  result._tag === 'Right' || result.left._tag !== 'NoPattern'

async function columnsOfDates(pieces: readonly string[], flags: Flags): Promise<Inference[]> {
  const [start] = await peek(pieces, hasEnoughLines)
  const [table] = tablesIn(start, flags.delimiter)
  const found: Inference[] = []
  for (let number = 1; table.width > 1 && number <= table.width; number++) {
    const column = columnNumbered(table, number)
    // A column with no digit near its top is not worth reading to its end.
    if (!table.rows.some((cells) => hasDigit(cells[column.index]))) continue
    const inference = await inferenceOf(rowsInColumn(pieces, column), String(number), flags)
    if (holdsDates(inference)) found.push(inference)
  }
  return found
}

const patternsOf = ({ result }: Inference): readonly string[] =>
  result._tag === 'Right' ? [result.right.pattern] : 'candidates' in result.left ? result.left.candidates : []

/** "dd/MM/yyyy,'paid'" reads whole rows, but only because another column is always the same. */
const hasConstantCell = (pattern: string): boolean =>
  pattern
    .replace(/'[^']*'/g, (text) => text.replace(/[a-z]/gi, ''))
    .split(/[\t;|,]/)
    .some((cell) => !/[a-z]/i.test(cell))

/** Where neither a column is chosen nor the lines are dates, every column that holds dates. */
async function inferencesIn(pieces: readonly string[], flags: Flags): Promise<[Inference, ...Inference[]]> {
  const asked = await inferenceOf(await rowsOf(pieces, flags), flags.column, flags)
  if (flags.column !== undefined || (holdsDates(asked) && !patternsOf(asked).some(hasConstantCell))) {
    return [asked]
  }
  const [first = asked, ...others] = await columnsOfDates(pieces, flags)
  return [first, ...others]
}

/** More would scroll the pattern off the screen. */
const MAX_MISFITS_SHOWN = 10

function linesOfMisfits({ column, rows }: Inference, misfits: readonly number[]): string[] {
  const lines = misfits.slice(0, MAX_MISFITS_SHOWN).map((number) => {
    const row = rows[number - 1] ?? ''
    const fault =
      typeof row === 'object' && 'message' in row ? row.message : `${quote(textOf(row))} does not fit.`
    return `${column === undefined ? 'line' : 'row'} ${number}: ${fault}`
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

/** The answer's text, then what to say on standard error. */
type Report = readonly [output: string | undefined, remarks: readonly string[]]

function reportOf(inference: Inference, flags: Flags): Report {
  const { column, rows, result } = inference
  const place = column === flags.column ? [] : [`The dates are in column ${column ?? ''}.`]
  if (result._tag === 'Right') {
    return [result.right.pattern, [...place, ...linesOfMisfits(inference, result.right.misfits)]]
  }
  const error = result.left
  if (error._tag === 'NoPattern') {
    return [undefined, [error.message, ...(rows.map(textOf).some(isGarbled) ? [GARBLED] : [])]]
  }
  const given = column === undefined ? flags : { ...flags, column }
  const commands = error.candidates.map((pattern) => commandFor(pattern, given))
  return [
    undefined,
    [
      ...place,
      error.message,
      'Find a row whose date you know, and choose the one that gives it:',
      ...commands,
    ],
  ]
}

function headingOf({ rows }: Inference): string {
  const heading = rows.findLast((row) => typeof row === 'object' && row._tag === 'Heading')
  return heading?.text ?? ''
}

const reportOfSeveral = (inferences: readonly Inference[]): Report => [
  undefined,
  [
    'Several columns hold dates. Choose one:',
    ...columns(
      inferences.map((each) => [
        '',
        `--column ${each.column ?? ''}`,
        headingOf(each),
        patternsOf(each).join(' or '),
      ]),
    ),
  ],
]

function jsonOf([first, ...others]: readonly [Inference, ...Inference[]], flags: Flags): unknown {
  const resultOf = ({ column, result }: Inference): object => ({
    ...(result._tag === 'Right' ? result.right : result.left),
    ...(column !== flags.column && { column: Number(column) }),
  })
  if (others.length === 0) return resultOf(first)
  return {
    _tag: 'SeveralColumns',
    message: 'Several columns hold dates.',
    columns: [first, ...others].map(resultOf),
  }
}

const OWN_OPTIONS = ['file', 'column', 'delimiter', 'encoding', 'locale', 'json']

/** These say how to read or write a date. They do no harm, so that one set of them can serve every command. */
const IDLE_OPTIONS = ['now', 'zone', 'utc']

function fileGiven({ flags, formats, words }: Arguments, streams: Streams): string | undefined {
  const misplaced = Object.keys(flags).find((flag) => ![...OWN_OPTIONS, ...IDLE_OPTIONS].includes(flag))
  if (misplaced ?? formats[0]) {
    throw new UsageError(`${misplaced ? `--${misplaced}` : 'A format'} does not go with infer.`)
  }
  const [file, other] = flags.file === undefined ? words : [flags.file, ...words]
  if (other !== undefined || (file === undefined && streams.stdin.isTTY)) {
    throw new UsageError('Give one file, or lines on standard input.')
  }
  return file
}

/** Gives the exit status. */
export async function inferPatternOf(args: Arguments, streams: Streams): Promise<number> {
  const file = fileGiven(args, streams)
  const flags = file === undefined ? args.flags : { ...args.flags, file }
  // A bad locale is bad usage, as it is for the pattern itself.
  await chooseDialect('pattern', flags, 'yyyy')
  const inferences = await inferencesIn(await allOf(inputOf(file ?? '-', streams, flags.encoding)), flags)
  const [pattern, remarks] =
    inferences.length > 1 ? reportOfSeveral(inferences) : reportOf(inferences[0], flags)
  const output = flags.json ? JSON.stringify(jsonOf(inferences, flags)) : pattern
  if (output !== undefined) await write(streams.stdout, `${escapeControls(output)}\n`)
  await write(streams.stderr, remarks.map((remark) => `${escapeControls(remark)}\n`).join(''))
  return pattern === undefined ? BAD_TEXT : SUCCESS
}

/** What `infer` and `column` share: their options, and the search for a table's column of dates. */
import { checkOptions } from '../core/options.js'
import type { ColumnOptions, NoPattern } from '../dialects/pattern/index.js'
import { looksLikeDayNumber } from '../dialects/pattern/infer/day-numbers.js'
import { namesDates } from '../dialects/pattern/infer/gaps.js'
import { columnChecks } from '../dialects/pattern/infer/index.js'
import { survey } from '../dialects/pattern/infer/survey.js'
import { sampleOf } from '../dialects/pattern/infer/trial.js'
import type { Arguments } from './arguments.js'
import { rowCutter, type TableRow } from './csv.js'
import { localeOf } from './dialect-options.js'
import { GARBLED, inputOf, isGarbled, peek, type Pieces } from './input.js'
import type { Flags } from './options.js'
import { columns } from './render.js'
import { hasEnoughLines, rowOf, rowsInLines, UNCLOSED_QUOTE } from './rows.js'
import { StoredColumn } from './stored-column.js'
import type { Streams } from './streams.js'
import { columnNumbered, columnOf, hasDigit, tablesIn, type TableColumn, type Table } from './table.js'
import { UsageError } from './usage.js'

/** The flags, with a file that was given as a word put under `file`. */
export function withFile({ flags, words }: Arguments, streams: Streams): Flags {
  const [file, other] = flags.file === undefined ? words : [flags.file, ...words]
  if (other !== undefined || (file === undefined && streams.stdin.isTTY)) {
    throw new UsageError('Give one file, or lines on standard input.')
  }
  return file === undefined ? flags : { ...flags, file }
}

/** A message of the library, with the command's flags in place of its options. */
const inFlags = (message: string): string =>
  message
    .replace('set dayNumbers to', 'run "datelect column" with --day-numbers')
    .replace('need a locale', 'need --locale')

export function optionsOfColumn(flags: Flags): ColumnOptions {
  const options = {
    locale: localeOf(flags),
    prefer: flags.prefer,
    dateOrder: flags['date-order']?.toUpperCase(),
    nulls: flags.null,
    dayNumbers: flags['day-numbers'] === undefined ? undefined : Number(flags['day-numbers']),
  }
  const fault = checkOptions(columnChecks(), options)
  if (!fault) return options as ColumnOptions
  const flag = `--${fault.field.replace(/[A-Z]/g, '-$&').toLowerCase()}`
  throw new UsageError(fault.message.replace(`"${fault.field}"`, flag))
}

async function storedLines(pieces: Pieces): Promise<StoredColumn> {
  const stored = new StoredColumn(undefined)
  for await (const rows of rowsInLines(pieces)) for (const row of rows) stored.add(row, stored.length + 1)
  return stored
}

/** Several columns of one table, in one pass. Each comes with what to give to --column. */
async function storedColumns(
  pieces: Pieces,
  wanted: readonly (readonly [string, TableColumn])[],
): Promise<StoredColumn[]> {
  const stores = wanted.map(([flag, column]) => ({ column, stored: new StoredColumn(flag) }))
  const cutter = rowCutter(wanted[0]?.[1].delimiter ?? '')
  function add(row: TableRow): void {
    for (const { column, stored } of stores) stored.add(rowOf(row, stored.length + 1, column), row.line)
  }
  for await (const piece of pieces) cutter.take(piece).forEach(add)
  const last = cutter.end()
  if (last) last.forEach(add)
  else for (const { stored } of stores) stored.add(UNCLOSED_QUOTE, cutter.line())
  return stores.map(({ stored }) => stored)
}

/** The patterns that a column has or may have. Undefined if it holds no dates, and empty for day numbers. */
function patternsOf(column: StoredColumn, options: ColumnOptions): readonly string[] | undefined {
  const result = survey(column, { ...options, wants: 'column' })
  if (result._tag === 'Right') return result.right.patterns.slice(0, 1)
  return result.left._tag === 'AmbiguousPattern' ? result.left.candidates : undefined
}

/** A comma that belongs to a date: after a weekday, or before a year, a clock time or milliseconds. */
const OWN_COMMA = /E,|, ?(?=y|[Hh]+:|'at')|s,(?=SSS)|, (?=[Hh]+ ?a|[Hh]+\.mm\.|E)/g

/** Whether what looks like a table is one date on each line, such as "June 15, 2024". */
async function linesAreDates(start: string, table: Table, options: ColumnOptions): Promise<boolean> {
  if (table.width === 1) return true
  if (table.delimiter !== ',') return false
  const lines = await storedLines([start])
  const patterns = patternsOf(lines, options)
  return (
    !lines.heading.includes(',') &&
    patterns?.every((each) => !each.replace(OWN_COMMA, '').includes(',')) === true
  )
}

const hasDayAndMonth = (pattern: string): boolean =>
  /d.*M|M.*d/.test(pattern) && /yyyy|MMM|[dM]\W+y|y\W+M/.test(pattern)

/** A quantity may look like a year, and an id like epoch time or a day number. So plain numbers need a heading such as "Year". */
function mayHoldDates(column: StoredColumn, patterns: readonly string[] | undefined): boolean {
  const sample = sampleOf(column, SAMPLED_CELLS)
  const most = (test: (text: string) => boolean): boolean => 2 * sample.filter(test).length > sample.length
  if (!most((text) => /^[\d.,]+$/.test(text)) || patterns?.some((each) => /[MH]\./.test(each))) {
    return patterns !== undefined
  }
  const isNamed = column.heading === '' || namesDates(column.heading)
  return isNamed && (Boolean(patterns?.length) || most(looksLikeDayNumber))
}

/** Enough to tell what most cells are like. */
const SAMPLED_CELLS = 20

/** The columns whose first rows are dates. Times and months count only if no column has whole dates. */
async function columnsToStore(
  start: string,
  table: Table,
  options: ColumnOptions,
): Promise<[string, TableColumn][]> {
  const numbered = Array.from({ length: table.width }, (_, index): [string, TableColumn] => [
    String(index + 1),
    columnNumbered(table, index + 1),
  ]).filter(([, { index }]) => table.rows.some((cells) => hasDigit(cells[index])))
  const stored = await storedColumns([start], numbered)
  const patterns = stored.map((column) => patternsOf(column, options))
  const whole = numbered.filter((_, place) => patterns[place]?.some(hasDayAndMonth))
  const dated = stored.map((column, place) => mayHoldDates(column, patterns[place]))
  return whole.length > 0 ? whole : numbered.filter((_, place) => dated[place])
}

/** Says which column was found, where none was asked for. */
export const linesOfPlace = ({ flag }: StoredColumn, flags: Flags): string[] =>
  flag === flags.column ? [] : [`The dates are in column ${flag ?? ''}.`]

/** The column that the flags choose, or else every column that holds dates, or else the lines. */
export async function columnsOfDates(
  flags: Flags,
  options: ColumnOptions,
  streams: Streams,
): Promise<StoredColumn[]> {
  const [peeked, all] = await peek(inputOf(flags.file ?? '-', streams, flags.encoding), hasEnoughLines)
  const start = hasEnoughLines(peeked) ? peeked.slice(0, peeked.lastIndexOf('\n')) : peeked
  const tables = tablesIn(start, flags.delimiter)
  if (flags.column !== undefined) return storedColumns(all, [[flags.column, columnOf(tables, flags.column)]])
  const wanted = (await linesAreDates(start, tables[0], options))
    ? []
    : await columnsToStore(start, tables[0], options)
  return wanted.length > 0 ? storedColumns(all, wanted) : [await storedLines(all)]
}

export const linesOfChoice = (found: readonly StoredColumn[], options: ColumnOptions): string[] => [
  'Several columns hold dates. Choose one:',
  ...columns(
    found.map((each) => [
      '',
      `--column ${each.flag ?? ''}`,
      each.heading,
      patternsOf(each, options)?.join(' or ') ?? '',
    ]),
  ),
]

export function linesOfRefusal({ message }: NoPattern, column: StoredColumn): string[] {
  for (let place = 0; place < column.length; place++) {
    if (isGarbled(column.at(place))) return [inFlags(message), GARBLED]
  }
  const mayBeTable =
    column.flag === undefined && /[\t;|,]/.test(column.heading + column.at(column.length - 1))
  return [
    inFlags(message),
    ...(mayBeTable ? ['If this is a table, choose its column of dates with --column.'] : []),
  ]
}

/** Works out from a table's first rows how its cells are divided, and where its header and a column are. */
import { listOf, quote } from '../combinators/errors.js'
import { rowCutter, type Cells } from './csv.js'
import { GARBLED, isGarbled } from './input.js'
import { didYouMean, UsageError } from './usage.js'

export interface Table {
  readonly delimiter: string
  /** The first rows. */
  readonly rows: readonly Cells[]
  /** The commonest number of cells, among rows that have several. */
  readonly width: number
  /** How many rows have that width. */
  readonly fit: number
}

export interface Column {
  readonly delimiter: string
  /** From 0. */
  readonly index: number
  /** How many rows lie above the values: titles and the header. */
  readonly headings: number
  /** The header, if the column was found by its name there. */
  readonly header?: Cells
}

/** Of those that fit equally the first is taken, so the comma is last: dates and amounts hold commas too. */
const DELIMITERS = ['\t', ';', '|', ',']

export const isFilled = (cell: string): boolean => cell.trim() !== ''

function tableOf(start: string, delimiter: string): Table {
  const rows = rowCutter(delimiter).take(`${start}\n`)
  const counts = new Map<number, number>()
  for (const { length } of rows) if (length > 1) counts.set(length, (counts.get(length) ?? 0) + 1)
  const [[width, fit] = [1, 0]] = [...counts].sort((one, other) => other[1] - one[1] || other[0] - one[0])
  return { delimiter, rows, width, fit }
}

function delimiterGiven(flag: string): string {
  if (flag === 'tab' || flag === '\\t') return '\t'
  if (flag.length === 1 && !'"\n'.includes(flag)) return flag
  throw new UsageError('--delimiter must be one character, or the word tab.')
}

/** The ways to divide the start of a text into cells, the best first. */
export function tablesIn(start: string, delimiter: string | undefined): [Table, ...Table[]] {
  if (delimiter !== undefined) return [tableOf(start, delimiterGiven(delimiter))]
  const tables = DELIMITERS.map((each) => tableOf(start, each)).sort((one, other) => other.fit - one.fit)
  return tables as [Table, ...Table[]]
}

/** A title fills one cell, or has fewer cells than the table. */
const isTitle = (cells: Cells, width: number): boolean =>
  cells.length < width || cells.filter(isFilled).length < Math.min(2, width)

const hasDigit = (cell = ''): boolean => /\p{Nd}/u.test(cell)

export function columnNumbered({ delimiter, rows, width }: Table, number: number): Column {
  if (number > width && rows.every(({ length }) => length < number)) {
    throw new UsageError(`There is no column ${number}: the table has ${width}. Is --delimiter needed?`)
  }
  const index = number - 1
  const first = Math.max(
    0,
    rows.findIndex((cells) => !isTitle(cells, width)),
  )
  const hasHeader =
    !hasDigit(rows[first]?.[index]) && rows.slice(first).some((cells) => hasDigit(cells[index]))
  return { delimiter, index, headings: hasHeader ? first + 1 : first }
}

/** "posting date" will do for "Posting_Date". */
const keyOf = (name: string): string =>
  name
    .normalize()
    .toLowerCase()
    .replace(/[\s_'-]+/g, '')

function columnNamed({ delimiter, rows }: Table, name: string): Column | undefined {
  const isNamed = (cell: string): boolean => keyOf(cell) === keyOf(name)
  const row = rows.findIndex((cells) => cells.some(isNamed))
  const header = rows[row]
  if (!header) return undefined
  const numbers = header.flatMap((cell, index) => (isNamed(cell) ? String(index + 1) : []))
  if (numbers.length > 1) {
    throw new UsageError(`Several columns are named ${quote(name)}. Give a number: ${listOf(numbers)}.`)
  }
  // Under a header of one cell, the comma of "June 5, 2024" divides nothing.
  return {
    delimiter: header.length > 1 ? delimiter : '',
    index: header.findIndex(isNamed),
    headings: row + 1,
    header,
  }
}

/** The column that --column means, by its number from 1 or by its name in the header. */
export function columnOf(tables: readonly [Table, ...Table[]], wanted: string): Column {
  const [best] = tables
  if (/^[1-9]\d*$/.test(wanted)) return columnNumbered(best, Number(wanted))
  if (wanted === '0' || keyOf(wanted) === '') {
    throw new UsageError('--column must be a name, or a number from 1.')
  }
  for (const table of tables) {
    const column = columnNamed(table, wanted)
    if (column) return column
  }
  const names = best.rows.find((cells) => !isTitle(cells, best.width))?.map((cell) => cell.trim()) ?? []
  if (names.some(isGarbled)) throw new UsageError(`There is no column ${quote(wanted)}. ${GARBLED}`)
  const hint =
    didYouMean(wanted, names) || (names.length > 0 ? ` Give a number, or ${listOf(names.map(quote))}.` : '')
  throw new UsageError(`There is no column ${quote(wanted)}.${hint}`)
}

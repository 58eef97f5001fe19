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

export interface TableColumn {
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
  const rows = rowCutter(delimiter)
    .take(`${start}\n`)
    .map(({ cells }) => cells)
  const counts = new Map<number, number>()
  for (const { length } of rows) if (length > 1) counts.set(length, (counts.get(length) ?? 0) + 1)
  const [[width, fit] = [1, 0]] = [...counts].sort((one, other) => other[1] - one[1] || other[0] - one[0])
  // One row of several cells among many of one, such as Excel's "sep=,", makes no table.
  const isOneColumn = fit === 1 && rows.filter((cells) => cells.some(isFilled)).length > 2
  return { delimiter, rows, width: isOneColumn ? 1 : width, fit }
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

/** A title is a row that is narrower than the table, or that fills one cell where other rows fill more. */
function titleTest({ rows, width }: Pick<Table, 'rows' | 'width'>): (cells: Cells) => boolean {
  const filledIn = (cells: Cells): number => cells.filter(isFilled).length
  const fewest = width > 1 && rows.some((cells) => filledIn(cells) > 1) ? 2 : 1
  return (cells) => cells.length < width || filledIn(cells) < fewest
}

export const hasDigit = (cell = ''): boolean => /\p{Nd}/u.test(cell)

/** "9/9/9" for "30/04/2019". */
const shapeOf = (cell: string): string => cell.replace(/\p{Nd}+/gu, '9').replace(/\p{L}+/gu, 'a')

/** The index of the first value that has a digit and the same shape as a later value, or -1. */
export function firstOfAKind(values: readonly string[]): number {
  const shapes = values.map((value) => (hasDigit(value) ? shapeOf(value.trim()) : ''))
  const lastPlaces = new Map(shapes.map((shape, place) => [shape, place]))
  return shapes.findIndex((shape, place) => shape !== '' && lastPlaces.get(shape) !== place)
}

/** Whether a row has numbers just where a row of data has them, leaving one column aside: "soon,12.50" is no header. */
function isLike(cells: Cells, data: Cells, index: number): boolean {
  const kindOf = (cell = ''): string => (hasDigit(cell) ? (/\p{L}/u.test(cell) ? 'code' : 'number') : 'text')
  const numeric = data.flatMap((cell, place) => (place !== index && hasDigit(cell) ? place : []))
  return numeric.length > 0 && numeric.every((place) => kindOf(cells[place]) === kindOf(data[place]))
}

/** How many rows lie above a column's values. The last of them is a title, or a header with no digit in this column. */
export function headingsAbove(table: Pick<Table, 'rows' | 'width'>, index: number): number {
  const { rows } = table
  const isTitle = titleTest(table)
  const values = rows.map((cells) => (isTitle(cells) ? '' : (cells[index] ?? '')))
  const alike = firstOfAKind(values)
  const start = alike < 0 ? values.findIndex((value) => hasDigit(value)) : alike
  const top = rows.findIndex((cells) => !isTitle(cells))
  if (start < 0) return Math.max(top, 0)
  // Below the top row, a digit in any cell shows a row of data whose date is missing.
  const isHeading = (cells: Cells, place: number): boolean =>
    place < top ||
    (place === top
      ? !hasDigit(cells[index]) && !isLike(cells, rows[start] ?? [], index)
      : !hasDigit(cells.join()))
  return rows.slice(0, start).findLastIndex(isHeading) + 1
}

export function columnNumbered(table: Table, number: number): TableColumn {
  const { delimiter, rows, width } = table
  if (number > width && rows.every(({ length }) => length < number)) {
    throw new UsageError(`There is no column ${number}: the table has ${width}. Is --delimiter needed?`)
  }
  return { delimiter, index: number - 1, headings: headingsAbove(table, number - 1) }
}

/** "posting date" will do for "Posting_Date". */
const keyOf = (name: string): string =>
  name
    .normalize()
    .toLowerCase()
    .replace(/[\s_'-]+/g, '')

function columnNamed({ delimiter, rows }: Table, name: string): TableColumn | undefined {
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
export function columnOf(tables: readonly [Table, ...Table[]], wanted: string): TableColumn {
  const [best] = tables
  if (/^[1-9]\d*$/.test(wanted)) return columnNumbered(best, Number(wanted))
  if (wanted === '0' || keyOf(wanted) === '') {
    throw new UsageError('--column must be a name, or a number from 1.')
  }
  for (const table of tables) {
    const column = columnNamed(table, wanted)
    if (column) return column
  }
  const isTitle = titleTest(best)
  const names = best.rows.find((cells) => !isTitle(cells))?.map((cell) => cell.trim()) ?? []
  if (names.some(isGarbled)) throw new UsageError(`There is no column ${quote(wanted)}. ${GARBLED}`)
  const hint =
    didYouMean(wanted, names) || (names.length > 0 ? ` Give a number, or ${listOf(names.map(quote))}.` : '')
  throw new UsageError(`There is no column ${quote(wanted)}.${hint}`)
}

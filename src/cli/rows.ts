/** The values of a file as people save it: a column of a table, or one value a line. */
import type { InputTooLong } from '../combinators/errors.js'
import { rowCutter, type TableRow } from './csv.js'
import { linesOf, peek, tooLong, type Pieces } from './input.js'
import type { Flags } from './options.js'
import { columnOf, firstOfAKind, headingsAbove, isFilled, tablesIn, type TableColumn } from './table.js'

/** A row's value, or what it has in place of one. A heading is no error if it holds no date. */
export type Row =
  | string
  | { readonly _tag: 'Heading'; readonly text: string }
  | { readonly _tag: 'BrokenRow'; readonly message: string }
  | InputTooLong

const broken = (message: string): Row => ({ _tag: 'BrokenRow', message })

const IN_QUOTES = /^(?:"(.*)"|'(.*)'|“(.*)”|‘(.*)’)$/s

/** A value without the spaces and quotes around it. */
const bare = (text: string): string => text.trim().replace(IN_QUOTES, '$1$2$3$4').trim()

export function rowOf(
  { cells, lengths }: TableRow,
  number: number,
  { index, headings, header }: TableColumn,
): Row {
  const cell = cells[index]
  if (number <= headings) return { _tag: 'Heading', text: header ? '' : bare(cell ?? '') }
  if (cell === undefined) return cells.some(isFilled) ? broken(`The row has no column ${index + 1}.`) : ''
  if (header && cells.length > header.length && cells.slice(header.length).some(isFilled)) {
    return broken(
      'The row has more cells than the header. Put quotes around a value that holds the delimiter.',
    )
  }
  const length = lengths?.get(index)
  return length === undefined ? bare(cell) : tooLong(length)
}

export const UNCLOSED_QUOTE: Row = {
  _tag: 'BrokenRow',
  message: 'A quote that opens in this row is never closed.',
}

async function* rowsInColumn(pieces: Pieces, column: TableColumn): AsyncGenerator<Row[]> {
  const { take, end } = rowCutter(column.delimiter)
  let number = 0
  const toRow = (row: TableRow): Row => rowOf(row, ++number, column)
  for await (const piece of pieces) yield take(piece).map(toRow)
  yield end()?.map(toRow) ?? [UNCLOSED_QUOTE]
}

/** Enough to get past the titles that a bank puts above its table. */
const LINES_TO_LOOK_AT = 50

export const hasEnoughLines = (start: string): boolean => start.split('\n').length > LINES_TO_LOOK_AT

export async function* rowsInLines(pieces: Pieces): AsyncGenerator<Row[]> {
  const wholeLinesIn = (text: string): string[] => text.split('\n').slice(0, -1)
  const [start, all] = await peek(
    pieces,
    (text) => hasEnoughLines(text) || firstOfAKind(wholeLinesIn(text)) >= 0,
  )
  let headings = headingsAbove({ rows: start.split('\n').map((line) => [line]), width: 1 }, 0)
  for await (const lines of linesOf(all)) {
    yield lines.map((line) => {
      const isHeading = headings-- > 0
      if (typeof line !== 'string') return line
      return isHeading ? { _tag: 'Heading', text: bare(line) } : bare(line)
    })
  }
}

/** The rows of the column that the flags choose, or else the lines, in batches as they arrive. */
export async function rowsOf(pieces: Pieces, { column, delimiter }: Flags): Promise<AsyncIterable<Row[]>> {
  if (column === undefined) return rowsInLines(pieces)
  const [start, all] = await peek(pieces, hasEnoughLines)
  return rowsInColumn(all, columnOf(tablesIn(start, delimiter), column))
}

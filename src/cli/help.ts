import { readFileSync } from 'node:fs'
import { LANGUAGE_DIALECTS, LANGUAGES } from '../compare/languages.js'
import { CATALOGUE, NAMES, type Name } from './dialects.js'
import type { Command } from './main.js'
import { columns } from './render.js'

/** Fills lines of 80 columns. */
const wrapped = (text: string, indent = ''): string =>
  text.replace(new RegExp(`(.{1,${80 - indent.length}})(?: |$)`, 'g'), `${indent}$1\n`)

const NOTATIONS = NAMES.filter((name) => !LANGUAGE_DIALECTS.some((each) => each.name === name))

const OVERVIEW = `Usage: datelect [DIALECT] [TEXT...] [OPTION...] [+FORMAT]
       datelect find [DIALECT] [FILE...] [OPTION...] [+FORMAT]
       datelect compare [TEXT...] [OPTION...]
       datelect column|infer [FILE] [OPTION...]

Reads a date, or with no text one a line. The default dialect is english. Add
Interval, Duration, Recurrence or Task to a language, as in germanInterval.
"datelect DIALECT --help" has the options and examples of each.
${wrapped([...LANGUAGES.map(({ name }) => name), ...NOTATIONS].join(' '), '  ')}
  -d, --date TEXT      the text, as date takes it
  -f, --file PATH      read from a file, in UTF-8, UTF-16 or --encoding NAME
  --column NAME|N      read this column of a table, such as a CSV file
  --now TIME           ISO 8601, or @seconds (default: the clock)
  --zone ZONE          read in this IANA zone or offset (default: the host's)
  --to-zone ZONE       write in this zone; -u reads and writes in UTC
  --strict             refuse on a warning (--allow TAG: on any other)
  +FORMAT              write as date does, such as +%F or "+%a %H:%M"
  -I[PRECISION], -R    write as ISO 8601, such as -Iseconds; as in e-mail
  --epoch, --json      write seconds since 1970; write JSON
  --explain            show each step and warning
  -h, --help, -v, --version

Examples:
  datelect "next tuesday at 5pm" +%s
  datelect gnu -d "2024-06-05 12:00 EDT" --to-zone Asia/Tokyo

Exit status: 0 on success, 1 for bad text, 2 for bad usage.
`

const FIND = `Usage: datelect find [DIALECT] [FILE...] [OPTION...] [+FORMAT]

Finds the dates in prose or logs: in files, on standard input, or in -d TEXT.
It writes LINE:COLUMN, the value and the text of each, with tabs between them.
What looks like a date and cannot be read whole is shown on standard error.
The dialect is english unless one is named, or localized if --locale is given.

Options:
  --wrapped  let a date run over the end of a line, as it may in wrapped prose

Examples:
  datelect find -d "remind me tomorrow at 5pm to call"
  datelect find pattern dd.MM.yyyy -d "paid on 05.06.2024"
  datelect find iso -d "[2024-06-05T10:00:00Z] started" --to-zone Asia/Tokyo

Exit status: 0 if dates were found and none was refused, 1 if not, 2 for bad
usage.
`

const COMPARE = `Usage: datelect compare [TEXT...] [OPTION...]

Shows what the dialects of PHP, GNU date, PostgreSQL, TWiki, cronspell, ISO
8601, date math and English make of a text: each answer with those that give it,
then each refusal. It fails only when all of them refuse.

Examples:
  datelect compare 01/02/03
`

const COLUMN = `Usage: datelect column [FILE] [OPTION...] [+FORMAT]

Finds the format of the dates in a file or on standard input, and writes one
line for each row. In a table, such as a CSV file, it looks for the column of
dates. Doubts and bad rows are shown on standard error, with their lines.

Options:
  --column NAME|N           the column, by its name or its number from 1
  --delimiter CHAR          what divides the cells (default: as the rows show)
  --date-order MDY|DMY|YMD  the order, where the rows fit several
  --locale TAG              the language of names, such as de
  --prefer future|past      where a date with no year lies (default: future)
  --null TEXT               another mark for a missing value; repeatable
  --day-numbers 1900|1904   read a spreadsheet's numbers, such as 45292.5
  --strict                  refuse on a doubt or a warning

"datelect --help" has the options for output. For example:
  datelect column bank.csv --column Date +%F
`

const INFER = `Usage: datelect infer [FILE] [OPTION...]

Finds the pattern of the dates in a file or on standard input, from all of its
rows, and writes it. Rows that do not fit are shown on standard error. Where two
patterns fit equally, it shows both and fails. In a table, such as a CSV file,
it looks for the column of dates.

Options:
  --column NAME|N   the column, by its name in the header or its number from 1
  --delimiter CHAR  what divides the cells (default: as the first rows show)
  --locale TAG      the language of names, such as de (default: English)
  --date-order DMY  or MDY or YMD: the order, where the rows fit several
  --json            write the pattern and the number of every misfit

"datelect column" finds the pattern and converts the dates in one step.
`

function dialectPage(name: Name): string {
  const { takes, summary, options = {}, examples } = CATALOGUE[name]
  const rows = Object.entries(options).map(([flag, [value, meaning]]) => ['', `--${flag} ${value}`, meaning])
  return [
    `Usage: datelect ${name} ${takes ? `${takes} ` : ''}[TEXT...] [OPTION...]\n`,
    wrapped(summary),
    ...(rows.length > 0 ? ['Options:', ...columns(rows), ''] : []),
    'Examples:',
    ...examples.map((example) => `  datelect ${name} ${example}`),
    '\n"datelect --help" has the options that all dialects take.\n',
  ].join('\n')
}

export function helpPage(command?: Command): string {
  if (command === undefined) return OVERVIEW
  if (command === 'find') return FIND
  if (command === 'infer') return INFER
  if (command === 'column') return COLUMN
  return command === 'compare' ? COMPARE : dialectPage(command)
}

export function version(): string {
  const manifest = readFileSync(new URL('../../package.json', import.meta.url), 'utf8')
  return (JSON.parse(manifest) as { version: string }).version
}

/** Times patterns beside date-fns and d3-time-format. bench.ts includes these rows, and this file runs them alone. */
import { inferPattern, pattern, readColumn, toDate, toInstant } from 'datelect'
import { utcParse } from 'd3-time-format'
import { format, parse } from 'date-fns'
import { deepStrictEqual } from 'node:assert'
import { race, report } from './measure.js'

const now = new Date('2024-06-05T14:20:30Z')

/** Each format in Unicode's letters and in d3's directives. */
const FORMATS = {
  date: ['dd/MM/yyyy', '%d/%m/%Y'],
  'date and time': ['yyyy-MM-dd HH:mm:ss', '%Y-%m-%d %H:%M:%S'],
  'names, 12 hours': ['MMM d, yyyy h:mm a', '%b %-d, %Y %-I:%M %p'],
  'web server log': ['dd/MMM/yyyy:HH:mm:ss xx', '%d/%b/%Y:%H:%M:%S %Z'],
  'RFC 3339': ["yyyy-MM-dd'T'HH:mm:ss.SSSxxx", '%Y-%m-%dT%H:%M:%S.%L%Z'],
}

/** Moments from 1975 to 2029, no two alike. The texts are cut from one string, as a file's are. */
function columnOf(letters, length, dayOfMonth = (day) => day) {
  // date-fns writes and reads in the host's zone.
  process.env.TZ = 'UTC'
  const texts = Array.from({ length }, (_, row) => {
    const date = new Date(Date.UTC(1975, 0) + Math.floor(((row * 0.618_033_988_75) % 1) * 1.73e12))
    date.setUTCDate(dayOfMonth(date.getUTCDate()))
    return format(date, letters)
  })
  return texts.join('\n').split('\n')
}

function raceReading(letters, directives) {
  const texts = columnOf(letters, 1000)
  const entrants = {
    datelect: pattern(letters).evaluate({ now }),
    'd3-time-format': utcParse(directives),
    'date-fns': (text) => parse(text, letters, now),
  }
  for (const text of texts) {
    const ours = toDate(toInstant(entrants.datelect(text).right, 'UTC').right)
    deepStrictEqual([entrants['d3-time-format'](text), entrants['date-fns'](text)], [ours, ours], text)
  }
  return race(texts, entrants)
}

const ROWS = 100_000

/** The time is that of the whole column. */
function raceInferring(letters, texts) {
  const read = pattern(letters).evaluate({ now })
  const inferred = pattern(inferPattern(texts).right.pattern).evaluate({ now })
  for (const text of texts.slice(-1000)) deepStrictEqual(inferred(text), read(text), text)
  return race([texts], {
    read: (column) => column.map((text) => read(text)),
    readColumn: (column) => readColumn(column, { now }),
    infer: inferPattern,
  })
}

/** Both orders read every row but one, near the end. */
const lateSettled = () => columnOf('MM/dd/yyyy', ROWS, (day) => (day % 12) + 1).with(ROWS - 10, '03/20/2020')

/** Each row's title, and a function that gives its times. */
export const patternRows = new Map([
  ...Object.entries(FORMATS).map(([name, formats]) => [`pattern, ${name}`, () => raceReading(...formats)]),
  ...Object.entries(FORMATS).map(([name, [letters]]) => [
    `100,000 rows, ${name}`,
    () => raceInferring(letters, columnOf(letters, ROWS)),
  ]),
  ['100,000 rows, order settled late', () => raceInferring('MM/dd/yyyy', lateSettled())],
])

if (process.argv[1] === import.meta.filename) for (const [title, row] of patternRows) report(title, row())

import Parsimmon from 'parsimmon'
import { longest, map, pick, words } from '../../src/combinators/index.js'
import { defineDialect, find, right } from '../../src/index.js'

const DAY = '(?:monday|tuesday|wednesday|friday|sat)'
const MONTH = '(?:january|march|april|may)'
const CLOCK = '(?:\\d\\d?[ap]m|\\d\\d?:\\d\\d)'

/** Each form with the fields that it settles. The grammar takes every one, and so leaves all doubts to `find`. */
const FORMS = [
  [`(?:next |to )?${DAY}|(?:the )?(?:\\d\\d?(?:st|nd|rd|th)|first|second)`, 'day'],
  [`(?:roughly |at )?${CLOCK}|at \\d\\d?(?:\\.\\d\\d)?|\\d\\d?\\.\\d\\d|\\d\\d? (?:and|to) \\d\\d?`, 'time'],
  [`(?:one ){1,9}two`, 'time'],
  [`${DAY} (?:at )?${CLOCK}`, 'day time'],
  [`(?:this )?${MONTH}|w\\d\\d`, 'month'],
  [`${MONTH} \\d\\d?|\\d\\d?(?:st|nd|rd|th)? (?:of )?${MONTH}|\\d\\d?/\\d\\d?`, 'month day'],
  [`\\d{4}|next year`, 'year'],
  [`${MONTH} \\d{4}|\\d\\d?-\\d{4}`, 'year month'],
  [`\\d{4}-\\d\\d-\\d\\d|\\d\\d?\\.\\d\\d?\\.\\d{4}|${MONTH} \\d\\d?, \\d{4}`, 'year month day'],
  [`now|\\d{4}-\\d\\d-\\d\\d ${CLOCK}`, 'year month day time'],
]

const VOCABULARY = 'monday tuesday wednesday friday sat january march april may next ago roughly'.split(' ')

export const NEIGHBOURS = {
  before: 'every, every other, mid',
  after: 'weekly',
  holidays: 'easter, black friday',
  zoneNouns: 'time',
  joiners: 'on, at, of, the, in',
  ranges: 'to, -',
  conjunctions: 'and, or',
  cues: 'on, at, in, since',
  numberCues: 'on, at',
  numbers: 'one, two, first, second',
  followers: 'we, please',
  midSentence: 'now, may',
  leftOut: 'to',
  ordinary: 'sat, march, may, this, nest, w#',
  firstNames: 'april, may',
  labels: 'room',
  idioms: 'the first thing, up next',
}

/** An expression is its text, less "roughly", and its fields. */
export const smallLanguage = (neighbours, more?) =>
  defineDialect({
    grammar: () =>
      longest([
        ...FORMS.map(([pattern, fields]) =>
          map((text) => ({ text: text.replace('roughly ', ''), fields }))(
            Parsimmon.regexp(new RegExp(`(?:${pattern})\\b`, 'i')),
          ),
        ),
        // No text has this. It is here so that `find` knows the words.
        pick(words(Object.fromEntries(VOCABULARY.map((word) => [word, 0])), { expected: 'a word' }), '\0'),
      ]),
    neighbours: neighbours && (() => neighbours),
    settles: ({ fields }) => fields.split(' '),
    reduce: (_, { now }) => right(now),
    print: ({ text }) => text,
    ...more,
  })

/** The text with each find in «», and each unread stretch in ‹›. */
export function marked(dialect, text) {
  const found = find(dialect)(text)
  return [...found.map(({ span }) => [span, '«»']), ...found.unread.map(({ span }) => [span, '‹›'])]
    .sort(([one], [other]) => other.start - one.start)
    .reduce(
      (rest, [{ start, end }, [open, close]]) =>
        rest.slice(0, start) + open + rest.slice(start, end) + close + rest.slice(end),
      text,
    )
}

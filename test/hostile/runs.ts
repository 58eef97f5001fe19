import { LANGUAGE_DIALECTS } from '../../src/compare/languages.js'
import { RUN_WORDS } from '../support/forms-languages.js'

const LEADS = ['', 'now', '2024-01-01 ']

export const WORD_RUNS = ['next ', 'the day after ', 'from ', '1 day and ', 'end of ', 'tomorrow ']

const UNITS = [
  ...WORD_RUNS,
  '(',
  '()',
  '/*',
  '/**/',
  '{',
  ' ',
  '-',
  '+-',
  '- ',
  '1',
  '0',
  '1 ',
  '1:',
  '1.',
  'a',
  'a/',
  'may ',
  '+1 day ',
  '+1d',
  '/d,',
]

/** Functions from a length to a text of about that length that repeats one piece, and then goes wrong. */
const runsOf = (leads, units) =>
  leads.flatMap((lead) =>
    units.map((unit) => (length) => `${lead}${unit.repeat((length - lead.length - 1) / unit.length)}?`),
  )

export const RUNS = runsOf(LEADS, UNITS)

/** For a dialect with words of its own: how a text may start, and the pieces that join, nest or list. */
const OWN_WORDS = {
  namedEnglish: [
    'next |2 days before ',
    'payday |eve of |the day before payday |christmas |fiscal |a few |early |Tokyo time ',
  ],
  englishRecurrence: [
    'every |every day |every month on the |daily except ',
    'every |other |monday, |mon-|mon and |1st, |last |9am, |at 9 and |except |June 5, |until |starting |of every month |the day after ',
  ],
  englishTask: [
    'call mum |remind me to |pay rent by ',
    'tomorrow |by |due friday |at 5 |every |mon |for 1 hour |and ',
  ],
  rrule: [
    'FREQ=DAILY;|FREQ=YEARLY;BYDAY=|FREQ=DAILY;BYHOUR=|FREQ=DAILY\nEXDATE:|BEGIN:VEVENT\n',
    'MO,|-1FR,|1,|FREQ=DAILY;|;|20240605T090000Z,|EXDATE:20240605\n|\r\n |BEGIN:VALARM\n|X-A;B="c":d\n|DTSTART;TZID=',
  ],
  pattern: ['01/|May |2024-01-01 10:00 |2024-01-01T10:00:00.', '0|1/|\t|May |Europe/|+01|p.m. '],
}

function ownWordsOf(name) {
  const language = LANGUAGE_DIALECTS.find((dialect) => dialect.name === name)?.language.name
  const lists =
    OWN_WORDS[name === 'strptime' ? 'pattern' : name.replace(/Interval$/, '')] ?? RUN_WORDS[language] ?? []
  return lists.map((list) => list.split('|'))
}

/** The pieces that a dialect's runs of its own words repeat. English's are among everyone's. */
export const ownPiecesOf = (name) => ownWordsOf(name)[1] ?? []

/** `RUNS`, and those of the dialect's own words. */
export const runsFor = (name) => [...RUNS, ...runsOf(['', ...(ownWordsOf(name)[0] ?? [])], ownPiecesOf(name))]

/** Recurrences that are built to be costly. A case is a text for a dialect, and any changes to the rule as stored. */

const run = (first, last, step = 1) =>
  Array.from({ length: Math.floor((last - first) / step) + 1 }, (_, index) => first + index * step)

const EVERY_SECOND = `BYHOUR=${run(0, 23)};BYMINUTE=${run(0, 59)};BYSECOND=${run(0, 59)}`
const ones = (count) => Array(count).fill(1)
const stamp = (year, month, day) =>
  new Date(Date.UTC(year, month - 1, day)).toISOString().slice(0, 10).replaceAll('-', '')

/** Every other day, the last Sunday of each March, or a day of each year near the end of the calendar. */
const DATE_LISTS = [
  run(1, 2999, 2).map((day) => stamp(2024, 6, day)),
  run(2025, 3524).map((year) => stamp(year, 3, 31 - new Date(Date.UTC(year, 2, 31)).getUTCDay())),
  run(8500, 9999).map((year) => stamp(year, 9, 8)),
]

const DOUBTFUL_DAYS = run(1, 12).map((month) => `${month}/${(month % 12) + 1}`)

const ofRRule = (text, stored?) => ({ dialect: 'rrule', text, stored })
const ofEnglish = (text) => ({ dialect: 'englishRecurrence', text })

/** Each of these once took seconds, or is the worst of its kind that the search has found. */
export const KNOWN_CASES = [
  ofRRule(`FREQ=DAILY;BYHOUR=${ones(1600)};BYMINUTE=${ones(1600)};BYSECOND=${ones(1600)}`),
  ofRRule('FREQ=DAILY', { hours: ones(1600), minutes: ones(1600), seconds: ones(1600) }),
  ofRRule('FREQ=MONTHLY;BYDAY=MO', { positions: run(1, 366), times: run(0, 86_398) }),
  ofRRule(
    `DTSTART:00010101T000000 FREQ=DAILY;INTERVAL=2;COUNT=2147483647;BYHOUR=${run(0, 23)};BYSECOND=${run(0, 59)}`,
  ),
  ofRRule(`DTSTART:00010101T000000 FREQ=DAILY;INTERVAL=2;COUNT=2147483647;${EVERY_SECOND}`),
  ofRRule('DTSTART:00010101T000000 FREQ=HOURLY;COUNT=80000000 EXDATE:99990101'),
  ofRRule('DTSTART:00010101T000000 FREQ=SECONDLY;INTERVAL=1009;COUNT=310000000 EXDATE:99990101'),
  ofRRule('DTSTART:00010101T000000 FREQ=DAILY;INTERVAL=28;BYDAY=TU'),
  ofRRule('DTSTART:00010101T000000 FREQ=WEEKLY;INTERVAL=25;BYDAY=MO;BYSETPOS=2'),
  ofRRule(`FREQ=SECONDLY;BYMONTH=3;BYDAY=SU;BYMONTHDAY=${run(25, 31)} EXDATE:${DATE_LISTS[1]}`),
  ofRRule(`DTSTART${';X-A=1'.repeat(8000)}:20240101 RDATE${';X-A=1'.repeat(5000)}:${DATE_LISTS[0]}`),
  ofRRule(`BEGIN:VEVENT\n${'A:\n'.repeat(33_000)}?`),
  ofRRule('a'.repeat(100_000)),
  ofEnglish('every second except 2025'),
  ofEnglish(`every second except ${DOUBTFUL_DAYS.join(', ')}`),
]

const optional = (random, texts) => (random.chance(0.5) ? random.pick(texts) : '')

/** Each part of a text is drawn on its own, so the search can change one part and keep the rest. */
export const PARTS = {
  rrule: [
    ({ pick }) =>
      `DTSTART;TZID=${pick(['Europe/Berlin', 'America/Nuuk', 'America/Santiago', 'Pacific/Apia'])}:`,
    ({ pick }) => `${pick(['0001', '1840', '2024', '9000'])}0101T000000 `,
    ({ pick }) => `FREQ=${pick(['SECONDLY', 'MINUTELY', 'HOURLY', 'DAILY', 'WEEKLY', 'MONTHLY', 'YEARLY'])}`,
    ({ pick, between }) =>
      `;INTERVAL=${pick([1, 2, 7, 25, between(1, 2000), between(80_000, 90_000), 2 ** 31 - 1])}`,
    (random) =>
      optional(random, [`;COUNT=${Math.floor(2 ** (random.between(100, 309) / 10))}`, ';UNTIL=99991231']),
    (random) => optional(random, [';BYMONTH=2', ';BYMONTH=3,9', `;BYWEEKNO=${run(1, 53)}`]),
    (random) =>
      optional(random, [';BYDAY=SU', ';BYDAY=MO,TU,WE,TH,FR,SA,SU', ';BYMONTHDAY=29', ';BYMONTHDAY=30']),
    (random) =>
      optional(random, [
        `;${EVERY_SECOND}`,
        `;${EVERY_SECOND.slice(0, -3)}`,
        ';BYHOUR=1;BYMINUTE=1;BYSECOND=1',
      ]),
    (random) => optional(random, ['', `;BYSETPOS=${run(1, 366)},${run(-366, -1)}`, ';BYSETPOS=366']),
    (random) =>
      optional(
        random,
        DATE_LISTS.flatMap((dates) => [` EXDATE:${dates}`, ` RDATE:${dates}`]),
      ),
  ],
  englishRecurrence: [
    ({ pick, between }) =>
      `every ${pick(['', `${between(2, 2000)} `])}${pick(['second', 'minute', 'hour', 'day', 'week'])}`,
    (random) => optional(random, [' on sundays', ' in february', ' on feb 29', ' from 12:00am to 11:59pm']),
    (random) => optional(random, [' starting 1/2/0001', ' starting 1/2/1900', ' starting 1/2/9000']),
    (random) => optional(random, [' 10000 times', ' until 3/4/9999', ' for 7000 years']),
    (random) =>
      optional(random, [
        ' except 2025',
        ' except 2025 and 2026 and 2027',
        ` except ${DOUBTFUL_DAYS.join(', ')}`,
        ` except ${run(2025, 2500)
          .map((year) => `3/4/${year}`)
          .join(', ')}`,
      ]),
  ],
}

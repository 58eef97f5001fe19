/** Texts are drawn from templates: "<name>" is a symbol, and a list or "a|b" is a choice. */

const pad = (value, width = 2) => String(value).padStart(width, '0')
const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
)
const DAYS = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ')

export const ZONES = [
  'UTC',
  'America/New_York',
  'America/Los_Angeles',
  'America/Sao_Paulo',
  'America/St_Johns',
  'Europe/Berlin',
  'Europe/London',
  'Asia/Tokyo',
  'Asia/Kolkata',
  'Asia/Kathmandu',
  'Australia/Sydney',
  'Australia/Lord_Howe',
  'Pacific/Auckland',
]

/** The fields of one drawn moment, so that a text's date and time can fall in a change of the clocks. */
const fieldsOf = (moment: Date) => ({
  YYYY: pad(moment.getUTCFullYear(), 4),
  YY: pad(moment.getUTCFullYear() % 100),
  MM: pad(moment.getUTCMonth() + 1),
  M: String(moment.getUTCMonth() + 1),
  DD: pad(moment.getUTCDate()),
  D: String(moment.getUTCDate()),
  Month: MONTHS[moment.getUTCMonth()],
  Mon: MONTHS[moment.getUTCMonth()].slice(0, 3),
  hh: pad(moment.getUTCHours()),
  h: String(moment.getUTCHours()),
  h12: String(moment.getUTCHours() % 12 || 12),
  mm: pad(moment.getUTCMinutes()),
  ss: pad(moment.getUTCSeconds()),
})

const COMMON = {
  Day: DAYS,
  Dy: DAYS.map((name) => name.slice(0, 3)),
  day: '<Day>|<Dy>',
  month: '<Month>|<Mon>',
  n: (random) => random.between(0, random.pick([3, 12, 60, 400])),
  few: (random) => random.between(1, 12),
  lateDay: (random) => random.between(28, 32),
  DDD: (random) => pad(random.between(1, 366), 3),
  WW: (random) => pad(random.between(1, 53)),
  wd: (random) => random.between(1, 7),
  digits: (random) => Array.from({ length: random.between(1, 10) }, () => random.between(0, 9)).join(''),
  epoch: (random) => random.between(-1e9, 3e9),
  sign: '+|-',
  oh: (random) => pad(random.between(0, 14)),
  om: '00|00|30|45',
  iana: ZONES.slice(1),
  ordinal: 'first|second|third|fourth|fifth|sixth|seventh|eighth|ninth|tenth|eleventh|twelfth',
  unit: 'year|month|week|day|hour|minute|second|sec|min|fortnight',
  s: '|s',
}

export function expand(random, symbols, moment, template = '<text>') {
  const table = { ...COMMON, ...fieldsOf(moment), ...symbols }
  const fill = (text) =>
    text.replace(/<(\w+)>/g, (_, name) => {
      const symbol = table[name]
      if (typeof symbol === 'function') return symbol(random)
      return fill(random.pick(Array.isArray(symbol) ? symbol : symbol.split('|')))
    })
  return fill(template)
}

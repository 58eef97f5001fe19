const LEADS = ['', 'now', '2024-01-01 ']
const UNITS = [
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

/** Functions from a length to a text of that length that repeats one piece, and then goes wrong. */
export const RUNS = LEADS.flatMap((lead) =>
  UNITS.map((unit) => (length) => `${lead.padEnd(length - 1, unit)}?`),
)

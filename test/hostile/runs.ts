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
export const RUNS = LEADS.flatMap((lead) =>
  UNITS.map((unit) => (length) => `${lead}${unit.repeat((length - lead.length - 1) / unit.length)}?`),
)

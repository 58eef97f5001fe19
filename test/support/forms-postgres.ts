/** The forms of PostgreSQL's `time` and `interval`. See forms.ts. */

export const timeForms = (timestamp) => ({
  ...timestamp,
  text: '<time>|<time>|<time>|<time> <zone>|<time><sign><oh>|<zone> <time>|<date> <time>|<date> <time> <zone>|<iso>|now|at <time>',
  piece: '<time>|<time>|<time>|<zone>|<zone>|<date>|<special>|<era>|<n>|at|am|pm|dst|T|J|<label><n>',
})

export const durationForms = {
  text: '<words>|<words>|<words>|@ <words>|<words> ago|@ <words> ago|<words> <clock>|<sql>|<sql>|<iso>|<iso>|<glued>',
  piece: '<quantity>|<quantity>|<quantity>|<amount>|<clock>|<months>|<unitWord>|ago|@|at|<iso>',
  words:
    '<quantity>|<quantity>|<quantity> <quantity>|<quantity>, <quantity> <quantity>|<n> years <few> mons <maybeSign><n> days',
  quantity: '<amount> <unitWord>|<amount> <unitWord>|<amount><unitWord>',
  amount: '<n>|<n>|<n>|<sign><n>|<sign> <few>|<n>.<digits>|<sign><few>.<n>|.<n>|<digits>|<digits><digits>',
  unitWord:
    'microseconds|us|usec|millisecond|ms|msecs|second|seconds|sec|s|minute|mins|m|hour|hours|hr|h|day|days|days|d|week|weeks|w|month|months|mon|mons|year|years|yrs|y|decade|decs|century|centuries|c|millennium|mils',
  glued: '<few>d<h>h<mm>m|<few>h<mm>m<ss>s|<few>y<few>mon|<few>w<few>d|<few>hr<mm>min',
  maybeSign: '||+|-',
  clock: '<maybeSign><hh>:<mm>|<maybeSign><n>:<mm>:<ss>|<maybeSign><h>:<mm>:<ss>.<digits>|<mm>:<ss>.<n>',
  months: '<maybeSign><n>-<few>',
  sql: '<months>|<clock>|<maybeSign><n> <clock>|<months> <maybeSign><n> <clock>|<amount>',
  iso: 'P<isoDate>|P<isoDate>T<isoTime>|P<isoDate>T<isoTime>|PT<isoTime>',
  isoDate:
    '<number>Y<number>M<number>D|<number>D|<number>W|<number>M|<number>Y|00<YY>-<MM>-<DD>|00<YY><MM><DD>|<few>-<few>',
  isoTime:
    '<number>H<number>M<number>S|<number>H|<number>M|<number>S|<hh>:<mm>:<ss>|<hh>:<mm>:<ss>.<n>|<hh><mm><ss>',
  number: '<n>|<n>|<n>|-<n>|<few>.<digits>|-<few>.<n>|<digits>',
}

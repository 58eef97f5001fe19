/** Patterns, each in letters and in directives, with the form that its texts are drawn from. */

const SYMBOLS = {
  half: 'AM|PM|am|p.m.',
  quarter: '1|2|3|4',
  milli: (random) => String(random.between(0, 999)).padStart(3, '0'),
  fraction: '|.<digits>|,<n>',
  offset: 'Z|<sign><oh>:<om>',
  zone: '<iana>|UTC|CEST|PST|IST|<sign><oh><om>',
  Monat: 'Januar|März|Mai|Okt.|Dezember',
}

const PATTERNS = [
  ['dd/MM/yyyy', '%d/%m/%Y', '<DD>/<MM>/<YYYY>|<D>/<M>/<YYYY>|<lateDay>/<MM>/<YYYY>'],
  ['M/d/yy', '%-m/%-d/%y', '<M>/<D>/<YY>'],
  ['yyyyMMddHHmmss', '%Y%m%d%H%M%S', '<YYYY><MM><DD><hh><mm><ss>'],
  ['yyyy-MM-dd HH:mm:ss.SSS', '%F %T.%L', '<YYYY>-<MM>-<DD> <hh>:<mm>:<ss>.<milli>'],
  ["yyyy-MM-dd'T'HH:mm:ss.FXXX", '%FT%T%.f%:z', '<YYYY>-<MM>-<DD>T<hh>:<mm>:<ss><fraction><offset>'],
  ['EEE, dd MMM yyyy HH:mm xx', '%a, %d %b %Y %R %z', '<Dy>, <DD> <Mon> <YYYY> <hh>:<mm> <sign><oh><om>'],
  ["MMMM do, yyyy 'at' h:mm a", '%B %eth, %Y at %l:%M %p', '<month> <D>th, <YYYY> at <h12>:<mm> <half>'],
  ['yyyy-MM-dd HH:mm z', '%F %R %Z', '<YYYY>-<MM>-<DD> <hh>:<mm> <zone>'],
  ['dd.MM.yy VV', '%d.%m.%y %Z', '<DD>.<MM>.<YY> <iana>'],
  ['MMM d HH:mm:ss', '%b %e %T', '<Mon> <D> <hh>:<mm>:<ss>|Feb 29 <hh>:<mm>:<ss>'],
  ['Hmm', '%H%M', '<hh><mm>'],
  ['h:mm a z', '%I:%M %p %Z', '<h12>:<mm> <half> <zone>'],
  ["RRRR-'W'II-i", '%G-W%V-%u', '<YYYY>-W<WW>-<wd>'],
  ['yyyy.DDD', '%Y.%j', '<YYYY>.<DDD>'],
  ['QQQ yyyy', 'Q%q %Y', 'Q<quarter> <YYYY>'],
  ['yyyy年M月', '%Y年%m月', '<YYYY>年<M>月'],
  ['t', '%s', '<epoch>'],
  ['T', '%Q', '<epoch><milli>'],
  ['d. MMMM yyyy', '%e. %B %Y', '<D>. <Monat> <YYYY>', { locale: 'de' }],
]

const variantOf = (name, [letters, directives, text, options]) => ({
  forms: { ...SYMBOLS, text },
  pattern: name === 'pattern' ? letters : directives,
  ...options,
})

/** A pattern for `pattern` or `strptime`, its options, and the forms that suit them. */
export const drawPattern = (random, name) => variantOf(name, random.pick(PATTERNS))

/** Every pattern for `pattern` or `strptime`. */
export const patternsOf = (name) => PATTERNS.map((each) => variantOf(name, each).pattern)

/** The forms that the English dialects' texts are drawn from. */

export const englishDuration = {
  text: '<amounts>|<amounts>|<sign><amounts>|<amounts> ago',
  amounts:
    '<amount>|<amount>|<few> weeks and <few> days|<few>h<mm>m|<few>h<mm>|<few>y <few>mo <few>d|<few> hours, <n> minutes',
  amount:
    '<n> <unit>s|<n><letter>|<spelled> <unit>s|a <unit>|half a <unit>|<few>.<n> <unit>s|a couple of <unit>s|<few> and a half <unit>s|3/4 <unit>',
  letter: 'd|w|h|m|s|y|ms| hrs| wks',
  spelled: 'two|three|ten|twelve|twenty-one|forty five|two hundred and six',
}

export const english = {
  ...englishDuration,
  text: '<aDay>|<aDay>|<aDay> <atTime>|<aDay> <atTime>|<atTime> <aDay>|<atTime>|<period>|<shift>|<aDay> <part>|<aDay> <time> <zone>|<stamp>|now',
  piece:
    '<aDay>|<aDay>|<atTime>|<time>|<period>|<shift>|<part>|<zone>|<few>|<YYYY>|<edge> of|<amount> <side>|the day <side>|<ordinal>|EOD|to|-|from|of|the',
  aDay: '<date>|<date>|<day>|<pointer> <day>|today|tomorrow|yesterday|<day>, <date>|<day> <pointer> week|the <D>th|the <D>th of <pointer> month|the day <side> <date>|<nth> <day> of <aMonth>|<nth> <dayUnit> of <period>|<edge> of <period>|<few> <dayUnit>s <side> <date>|<day> after next',
  date: '<month> <D>|<month> <D>th, <YYYY>|<D> <month> <YYYY>|the <ordinal> of <month>|<YYYY>-<MM>-<DD>|<M>/<D>/<YYYY>|<D>.<M>.<YYYY>|<M>/<D>|<DD>-<Mon>-<YY>|<month> <lateDay>',
  aMonth: '<month>|<month> <YYYY>|<pointer> month|<pointer> <Month>|the month|<YYYY>-<MM>',
  period:
    '<month>|<month> <YYYY>|<pointer> <wide>|<pointer> <Month>|Q<quarter>|Q<quarter> <YYYY>|H2 <YYYY>|<YYYY>|week <few>|the 1990s|the week of <date>|<nth> week of <aMonth>|the <wide> after next|the weekend',
  shift:
    'in <amounts>|<amounts> ago|<amounts> from now|<amounts> <side> <aDay>|<amounts> <side> <time>|in <few> business days|<few> <Day>s ago|<sign><few>d',
  atTime: '<time>|at <time>|at <h12>|at <h12> in the <part>',
  time: '<h12><half>|<h12>:<mm><half>|<hh>:<mm>|<hh>:<mm>:<ss>|<hh>h<mm>|noon|midnight|<h12> oclock|half past <h12>|quarter to <h12><half>|<few> minutes to <h12>|ten thirty',
  stamp:
    '<YYYY>-<MM>-<DD>T<hh>:<mm>:<ss>Z|<YYYY>-<MM>-<DD> <hh>:<mm>:<ss>.<n><sign><oh>:<om>|<Dy>, <DD> <Mon> <YYYY> <hh>:<mm>:<ss> <sign><oh><om>|<Dy> <Mon> <DD> <YYYY> <hh>:<mm>:<ss> GMT<sign><oh><om> (Some Time)|<YYYY>-W<WW>-<wd>',
  zone: 'UTC|EST|PT|CET|IST|<iana>|GMT<sign><few>',
  half: 'am|pm| am| PM| p.m.',
  part: 'morning|afternoon|evening|night',
  pointer: 'this|next|last',
  side: 'before|after',
  edge: 'start|middle|end',
  nth: 'first|2nd|third|last|second to last',
  wide: 'week|month|quarter|year|weekend',
  dayUnit: 'day|working day',
  quarter: '1|2|3|4',
}

export const englishInterval = {
  ...english,
  text: `${english.text}|<range>|<range>|<range>|<range>|<range>|<range>|<range>|<range>`,
  piece: `${english.piece}|between|and|until|since|before|for <amount>|last <few> days`,
  range:
    '<aDay> <to> <aDay>|from <period> to <period>|between <date> and <date>|<month> <few> <to> <D>|<few>-<D> <month> <YYYY>|<time> <to> <time>|<aDay> <h12>-<h12><half>|<time> <to> <time> <aDay>|<aDay> <time> <to> <time> <zone>|<aDay> <side> <time>|last <amounts>|next <few> days|since <aDay>|<side> <period>|until <aDay>|<atTime> for <amount>|<amount> starting <aDay>|<amount> ending <aDay>|YTD|last <few> full months|older than <amount>|<period> onwards',
  to: 'to|-|until|through',
}

export const englishTask = {
  ...english,
  text: '<title>|<title> <when>|<title> <when>|<when> <title>|<aDay> <title> <atTime>|<title> <due>|<title> <aDay> <due>|<few>0 min <title> <aDay> <atTime>|remind me <when> to <title>',
  piece: `${english.piece}|<title>|by|due|every|for <amount>`,
  title:
    'dentist|call Ann|pay the rent|book table for 4|read chapter 12|send weekly report|buy sun cream|watch "Friday"',
  when: '<aDay>|<aDay> <atTime>|<shift>|next <wide>|<day> <h12>-<h12><half>|every <day>|every <day> <atTime>',
  due: 'by <aDay>|due <date>|before <day>|by <time>|within <few> days',
}

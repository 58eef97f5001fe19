/** The forms that recurrences' texts are drawn from. */
import { english } from './forms-english.js'

export const englishRecurrence = {
  ...english,
  text: '<repeat>|<repeat> <atTimes>|<repeat> <limit>|<repeat> <atTimes> <limit>|<atTimes> <repeat>|<repeat> <except>|<repeat> <atTimes> <zone>, <limit>, <except>|<limit>, <repeat>|<often>|<often> <limit>',
  piece:
    '<repeat>|<repeat>|<days>|<monthDays>|<atTimes>|<hours>|<limit>|<except>|<zone>|<part>|<month>|<often>|every|and|of the month|on the hour',
  repeat:
    '<adverb>|every <step>|every <days>|every other <day>|<Day>s|<Day>s and <Day>s in <month>|every <few> weeks on <days>|<monthDays> of every <long>|every <few> months on <monthDays>|every <nth> <day>|every <month> <D>|yearly on <D> <month> and <month> <few>th|<nth> <day> of every <month>|every <day> in week <few>|every <Day> the <D>th|every <day> <part>|twice a week on <day> and <day>',
  often:
    'every <few> hours|every <n> minutes|every <few> hours <hours>|every 30 minutes <hours> on <days>|hourly at :<mm>|every <few> hours on <days>',
  adverb: 'daily|weekly|monthly|quarterly|yearly|fortnightly|biweekly|bimonthly|nightly',
  step: 'day|week|month|year|other day|other <long>|<few> days|<few> weeks|<spelled> months|few days|other weekday',
  long: 'month|month|quarter|year',
  days: '<day>|<day> and <day>|<Dy>-<Dy>|<Dy>, <Dy> & <Dy>|weekday|weekend',
  monthDays:
    'the <D>th|the 1st and <D>th|the <nth> <day>|the <nth> <dayUnit>|the <edge>|the <lateDay>th|the first and third <day>',
  atTimes: '<atTime>|<atTime>|at <time> and <time>|at <h12>, <h12> and <h12>pm',
  hours: 'from <time> to <time>|between <h12> and <h12>|<h12>-<h12>pm',
  limit:
    'starting <aDay>|starting <period>|until <aDay>|until <period>|from <date> to <date>|starting <aDay> <atTime>|for <few> <wideUnit>s|for the next <few> <wideUnit>s|<few> times|<pointer> <wide>|starting <aDay> for <few> occurrences|and also on <date>',
  wideUnit: 'day|week|month|year',
  except:
    'except <days>|except in <month>|except <date>|except <date> and <date>|but not on the <D>th|except <pointer> week|except the <nth> <day>',
}

export const rrule = {
  text: '<rule>|RRULE:<rule>|<start>\nRRULE:<rule>|<start>\r\nRRULE:<rule>\r\n<dates>|<start>\n<dates>',
  piece: '<start>|RRULE:<rule>|<dates>|;<by>|;<end>',
  start: 'DTSTART:<stamp>|DTSTART:<stamp>Z|DTSTART;TZID=<iana>:<stamp>|DTSTART;VALUE=DATE:<YYYY><MM><DD>',
  stamp: '<YYYY><MM><DD>T<hh><mm><ss>',
  rule: 'FREQ=<freq>|FREQ=<freq>;<by>|FREQ=<freq>;INTERVAL=<few>;<by>|FREQ=<freq>;<by>;<end>|freq=<freq>;<by>;<by>|FREQ=MONTHLY;BYDAY=<wkday>,<wkday>;BYSETPOS=<sign><wd>',
  freq: 'YEARLY|YEARLY|MONTHLY|MONTHLY|WEEKLY|DAILY|HOURLY|MINUTELY|SECONDLY',
  by: 'BYDAY=<wkday>|BYDAY=<wkday>,<wkday>|BYDAY=<sign>2<wkday>|BYMONTH=<M>|BYMONTHDAY=<sign><D>|BYYEARDAY=<DDD>|BYWEEKNO=<WW>|BYHOUR=<h>,<few>|BYMINUTE=<mm>|BYSECOND=<ss>|WKST=<wkday>',
  end: 'COUNT=<n>|UNTIL=<stamp>Z|UNTIL=2040<MM><DD>',
  dates: 'EXDATE:<stamp>Z|EXDATE;VALUE=DATE:<YYYY><MM><DD>|RDATE;TZID=<iana>:<stamp>,2040<MM>01T<hh>0000',
  wkday: 'MO|TU|WE|TH|FR|SA|SU',
}

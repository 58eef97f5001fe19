/** The forms that rrule's texts are drawn from. */
import { drawRule } from './recurrences.js'

export const rrule = {
  text: '<rule><end>|RRULE:<rule><end>|<start><break>RRULE:<rule><end>|<start><break>RRULE:<rule><end><break><dates>|<day><break>RRULE:<dayRule><end>|<start><break>RDATE:<stamp>Z,<stamp>Z|<event>|<start><break><length><break>RRULE:<dayRule><end>|<day><break><skip><end>',
  rule: (random) => drawRule(random),
  dayRule: 'FREQ=DAILY|FREQ=WEEKLY;BYDAY=MO,FR|FREQ=MONTHLY;BYMONTHDAY=<D>|FREQ=YEARLY;INTERVAL=<few>',
  end: '||;COUNT=<few>|;UNTIL=2040<MM><DD>|;UNTIL=2040<MM><DD>T<hh><mm><ss>Z',
  start: 'DTSTART:<stamp>|DTSTART:<stamp>Z|DTSTART;TZID=<iana>:<stamp>|DTSTART;TZID="<iana>":<stamp>',
  day: 'DTSTART;VALUE=DATE:<YYYY><MM><DD>|DTSTART:<YYYY><MM><DD>',
  dates:
    'EXDATE:<stamp>Z|EXDATE;VALUE=DATE:<YYYY><MM><DD>|EXDATE;TZID=<iana>:<stamp>,<stamp>|RDATE:<stamp>|RDATE;VALUE=PERIOD:<stamp>Z/PT<few>H',
  event: 'BEGIN:VEVENT\r\nSUMMARY:Stand\r\n up\r\n<start>\r\nRRULE:<dayRule><end>\r\nEND:VEVENT',
  length: 'DTEND:<stamp>Z|DUE;VALUE=DATE:<YYYY><MM><DD>|DURATION:PT<few>H<mm>M|DURATION:P<few>D',
  skip: 'RSCALE=GREGORIAN;SKIP=BACKWARD;<dayRule>',
  stamp: '<YYYY><MM><DD>T<hh><mm><ss>',
  break: '\n|\r\n| ',
}

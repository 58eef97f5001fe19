/** The forms that each dialect's texts are drawn from. `piece` is anything that may stand beside anything. */
import { durationForms, timeForms } from './forms-postgres.js'

const php = {
  text: '<date>|<date> <time>|<date> <time>|<time> <date>|<time>|<compound>|<relative>|<relative>|<relative> <relative>|<date> <relative>|<relative> <time>|<date> <time> <zone>|<date> <time> <relative>|<compound> <relative>|<day> <date>|<day>, <date> <time> <zone>|<anchor> <of>|<anchor> <of> <time>',
  piece: '<date>|<time>|<zone>|<compound>|<relative>|<relative>|<anchor>|<YYYY>|<digits>|<month>|<n>|ago',
  date: '<YYYY>-<MM>-<DD>|<YYYY>-<MM>-<DD>|<YYYY>-<MM>-<lateDay>|<M>/<D>|<M>/<D>/<YYYY>|<M>/<D>/<YY>|<YYYY>/<MM>/<DD>|<YYYY>/<M>/<D>|<YYYY>-<MM>|<YY>-<M>-<D>|<D>-<M>-<YYYY>|<DD>.<MM>.<YYYY>|<D>.<M>.<YY>|<D> <month> <YYYY>|<D><Mon><YY>|<D>-<Mon>-<YYYY>|<D> <roman> <YYYY>|<month> <YYYY>|<YYYY> <month>|<month> <D><th>, <YYYY>|<Mon>. <D>, <YY>|<month> <D><th>|<D><th> <month>|<Mon>-<DD>-<YYYY>|<YYYY>-<Mon>-<DD>|<YYYY><MM><DD>|<YYYY>.<DDD>|<YYYY>-<DDD>|<YYYY>W<WW>|<YYYY>-W<WW>-<wd>|<month>|<sign><YYYY>-<MM>-<DD>|<sign><few><YYYY>-<MM>-<DD>',
  th: '|||st|nd|rd|th',
  roman: 'I|II|IV|V|IX|X|XII',
  time: '<hh>:<mm>|<h>:<mm>:<ss>|<hh>:<mm>:<ss>|<hh>.<mm>.<ss>|<hh>:<mm>:<ss>.<digits>|<h12><half>|<h12>:<mm><half>|<h12>:<mm>:<ss><half>|<h12>:<mm>:<ss>:<digits>pm|T<hh><mm><ss>|t<hh><mm>|T<h>|<hh><mm>|<hh><mm><ss>|noon|midnight|back of <h>|front of <h12><half>|24:00|23:59:60',
  half: 'am|pm| am| pm| a.m.|P.M.',
  zone: 'UTC|Z|EST|PDT|CET|CEST|BST|JST|IST|(MSK)|GMT|A|<iana>|<iana>|<sign><oh><om>|<sign><oh>:<om>|<sign><few>|GMT<sign><few>|<sign><oh>:<om>:<ss>|Etc/GMT<sign><few>',
  compound:
    '<YYYY>-<MM>-<DD>T<hh>:<mm>:<ss>|<YYYY>-<MM>-<DD>T<hh>:<mm>:<ss>Z|<YYYY>-<MM>-<DD>T<hh>:<mm>:<ss>.<digits><sign><oh>:<om>|<YYYY><MM><DD>T<hh><mm><ss>|<YYYY><MM><DD>T<h>:<mm>:<ss>|<YYYY><MM><DD><hh><mm><ss>|<YYYY>:<MM>:<DD> <hh>:<mm>:<ss>|<D>/<Mon>/<YYYY>:<hh>:<mm>:<ss> <sign><oh><om>|<Dy> <Mon> <DD> <hh>:<mm>:<ss> <zone> <YYYY>|@<epoch>|@<epoch>.<n>',
  relative:
    '<sign><n> <units>|<n> <units>|<n> <units> ago|<sign> <n><units>|<reltext> <units>|<ordinal> <units>|<day>|<reltext> <day>|<ordinal> <day>|<sign><few> <day>|<day> <reltext> week|<reltext> week <day>|<reltext> week|today|tomorrow|yesterday|now',
  units: '<unit><s>|<unit><s>|<unit><s>|weekday<s>|<rareUnit>',
  rareUnit: 'forthnight|msec|ms|usec|millisecond|microseconds|<Day>s|weekdays',
  reltext: 'next|last|this|previous',
  anchor: 'first day of|last day of|<ordinal> <day> of|first <day> of|last <day> of|<reltext> <day> of',
  of: '<month>|<month> <YYYY>|<reltext> month|<sign><few> months|<YYYY>-<MM>|<month> next year',
}

const gnu = {
  text: '<items>|<items>|<items>|<items>|<items>|<items>|TZ="<tz>" <items>|<stamp>',
  items:
    '<date>|<date> <time>|<date> <time>|<time> <date>|<time>|<relative>|<relative>|<relative> <relative>|<date> <relative>|<relative> <time>|<date> <time> <zone>|<time> <zone> <relative>|<date> <time> <relative>|<weekday>|<weekday> <time>|<weekday> <relative>|<Dy>, <date> <time> <zone>|<Dy> <Mon> <D> <hh>:<mm>:<ss> <zone> <YYYY>|<iso>|<iso> <relative>|<date> (a (b) c) <time>',
  piece:
    '<date>|<time>|<zone>|<iso>|<relative>|<relative>|<weekday>|<YYYY>|<digits>|<n>|<sign><n>|ago|T|DST|(x)|-|<month>',
  stamp: '@<epoch>|@<epoch>.<digits>|@ <epoch>',
  tz: '<iana>|<iana>|<iana>|UTC|UTC0|EST5|JST-9|EST5EDT|CET-1CEST,M3.5.0,M10.5.0/3|Nowhere/Special|',
  date: '<YYYY>-<MM>-<DD>|<YYYY>-<MM>-<DD>|<YYYY>-<MM>-<lateDay>|<YY>-<M>-<D>|<M>/<D>|<M>/<D>/<YY>|<M>/<D>/<YYYY>|<YYYY>/<MM>/<DD>|<D> <month> <YYYY>|<D> <Mon>. <YY>|<month> <D>, <YYYY>|<month> <D> <YYYY>|<month> <D>|<D> <month>|<D>-<Mon>-<YY>|<Mon>-<D>-<YYYY>|<D><Mon><YY>|<YYYY><MM><DD>|<YY><MM><DD>',
  time: '<hh>:<mm>|<h>:<mm>:<ss>|<hh>:<mm>:<ss>|<hh>:<mm>:<ss>.<digits>|<hh>:<mm>:<ss>,<n>|<h12><half>|<h12>:<mm><half>|<h12>:<mm>:<ss><half>|<hh><mm>|<h>|<hh>:<mm><sign><oh><om>|<hh>:<mm> <sign><oh>:<om>',
  half: 'am|pm| am| pm| a.m.|P.M.',
  zone: 'UTC|Z|GMT|EST|EDT|PST|PDT|CET|CEST|BST|JST|IST|MSK|AEST|AEDT|NZDT|NST|e.s.t.|CET DST|M|UTC<sign><few>|EST<sign><oh>:<om>|<sign><oh><om>',
  iso: '<YYYY>-<MM>-<DD>T<hh>:<mm>:<ss>|<YYYY>-<MM>-<DD>T<hh>:<mm>Z|<YYYY>-<MM>-<DD>T<hh>:<mm>:<ss>.<digits><sign><oh>:<om>|<YYYY>-<MM>-<DD>T<hh><sign><oh>|<YYYY><MM><DD>T<hh><mm>',
  relative:
    '<sign><n> <unit><s>|<n> <unit><s>|<n> <unit><s> ago|<n><unit> hence|<sign> <n> <unit>|<unit>|<reltext> <unit>|<ordinal> <unit><s>|<n>.<digits> seconds|<sign><n>.<n> sec ago|today|tomorrow|yesterday|now',
  weekday: '<day>|<day>,|<Dy>.|<reltext> <day>|<ordinal> <day>|<few> <day>|Tues|Wednes|Thurs',
  reltext: 'next|last|this',
}

const postgres = {
  text: '<date>|<date>|<date> <time>|<date> <time>|<date> <time> <zone>|<date> <time> <zone>|<date> at <time>|<day>, <date> <time> <zone>|<Dy> <Mon> <DD> <hh>:<mm>:<ss> <YYYY> <zone>|<time> <date>|<date> <zone>|<iso>|<iso>|<special>|<namedDay> <time>|<month> <D>, <n> <time> UTC <era>|<old> <time><sign><oh> <era>',
  piece:
    '<date>|<date>|<time>|<time>|<zone>|<special>|<day>|<month>|<YYYY>|<n>|<D>|<digits>|<era>|at|on|am|pm|dst|T|J|<label><n>',
  label: 'y|m|d|h|mm|s|jd|julian |dow',
  date: '<YYYY>-<MM>-<DD>|<YYYY>-<MM>-<DD>|<YYYY>-<MM>-<DD>|<YYYY>-<MM>-<lateDay>|<M>/<D>/<YYYY>|<DD>/<MM>/<YY>|<YY>-<MM>-<DD>|<DD>.<MM>.<YYYY>|<YYYY>/<M>/<D>|<month> <D>, <YYYY>|<D> <month> <YYYY>|<YYYY> <month> <D>|<DD> <Mon> <YY>|<DD>-<Mon>-<YY>|<Mon>-<DD>-<YYYY>|<YYYY>-<Mon>-<DD>|<D><Mon><YYYY>|<YYYY><MM><DD>|<YY><MM><DD>|<YYYY>.<DDD>|<YYYY> <DDD>|<YYYY>-<DDD>|<M> <D> <YYYY>|J24<few><hh><mm>|J245<YYYY>.<digits>|y<YYYY>m<MM>d<DD>',
  old: '00<YY>-<MM>-<DD>|<YYYY>-<MM>-<DD>|<few><YYYY>-<MM>-<DD>',
  era: 'BC|AD',
  time: '<hh>:<mm>|<h>:<mm>:<ss>|<hh>:<mm>:<ss>|<hh>:<mm>:<ss>.<digits>|<h12>:<mm> AM|<h12>:<mm>:<ss>pm|<hh><mm>|<hh><mm><ss>|T<hh><mm><ss>|T<hh><mm><ss>.<n>|<mm>:<ss>.<n>|24:00:00|23:59:60|allballs|h<hh>mm<mm>s<ss>',
  zone: 'UTC|Z|zulu|GMT|EST|PDT|CET|CEST|JST|IST|MSK|NZDT|SGT|EST DST|<iana>|<iana>|Japan|<sign><few>|<sign><oh><om>|<sign><oh>:<om>|<sign><oh>:<om>:<ss>|UTC<sign><few>|EST5EDT|ABC<few>DEF|Etc/GMT<sign><few>',
  iso: '<YYYY>-<MM>-<DD>T<hh>:<mm>:<ss>|<YYYY>-<MM>-<DD>T<hh>:<mm>:<ss>Z|<YYYY>-<MM>-<DD> <hh>:<mm>:<ss>.<digits><sign><oh>|<YYYY><MM><DD>T<hh><mm><ss><sign><oh>',
  namedDay: 'today|tomorrow|yesterday',
  special: '<namedDay>|now|epoch|infinity|-infinity',
}

const twiki = {
  text: '<D> <Mon> <YYYY>|<DD> <Mon> <YYYY> - <hh>:<mm>|<D>-<Mon>-<YYYY> <hh>:<mm>:<ss>|<YYYY>/<MM>/<DD>|<YYYY>/<M>/<D> <hh>:<mm>:<ss>|<YYYY>.<MM>.<DD>.<hh>.<mm>|<YYYY>-<MM>-<DD> - <hh>:<mm>|<YYYY>-<MM>-<DD>T<hh>:<mm>:<ss>|<YYYY>-<MM>-<DD>T<hh>:<mm>Z|<YYYY>-<MM>-<DD>T<hh>:<mm><sign><oh>:<om>|<YYYY>-<M>|<YYYY>',
}

const twikiInterval = {
  text: '<date>|<date>|19<YY>/<date>|<date>/20<late>|<date>/P<duration>|P<duration>/<date>',
  late: '40|41-03|42-05-17|43-01-31T12:30',
  date: '<YYYY>|<YYYY>-<MM>|<YYYY>-<MM>-<DD>|<YYYY>-<MM>-<DD>T|<YYYY>-<MM>-<DD>T<hh>|<YYYY>-<MM>-<DD>T<hh>:<mm>|<YYYY>-<MM>-<DD>T<hh>:<mm>:<ss>|$today|$now',
  duration: '<few><letter>|<few><letter><n><letter>',
  letter: 'y|m|w|d|h|M|S|W|s',
}

const cronspell = {
  text: '<anchor> <chain>|<anchor> <chain>|<chain>|<anchor> {<chain>, <chain>}',
  anchor: 'now|now|now[<iana>]|<YYYY>-<MM>-<DD>|<YYYY>-<MM>-<DD>T<hh>:<mm>:<ss><sign><oh>:<om>',
  chain: '<operation>|<operation> <operation>|<operation> /* note */ <operation> <operation>',
  operation:
    '/<size>|/ <Dy>|/<Day>|/<month>|<sign><n> <size>|<sign> <few><size>|@cw <few>|%Y <few>|@month <few>',
  size: 'year|Y|month|m|weeks|W|day|d|hours|H|minutes|M|seconds|S',
}

const iso = {
  text: '<day>|<day>T<time>|<day>T<time><offset>|<day>T<time><offset>|<YYYY>-<MM>|<YYYY>|<YYYY>-W<WW>',
  day: '<YYYY>-<MM>-<DD>|<YYYY>-<MM>-<DD>|<YYYY>-<MM>-<DD>|<YYYY><MM><DD>|<YYYY>-W<WW>-<wd>|<YYYY>W<WW><wd>|<YYYY>-<DDD>|<YYYY><DDD>|+00<YYYY>-<MM>-<DD>',
  time: '<hh>|<hh>:<mm>|<hh>:<mm>:<ss>|<hh>:<mm>:<ss>|<hh><mm><ss>|<hh>:<mm>:<ss>.<DDD>|<hh>:<mm>:<ss>,<n>',
  offset: 'Z|Z|<sign><oh>|<sign><oh><om>|<sign><oh>:<om>|[<iana>]',
}

const isoInterval = {
  ...iso,
  text: '<point>|<point>/2040-<MM>|1960/<point>|<point>/<period>|<period>/<point>|<point>/..|../<point>|R<few>/<point>/<period>|R/<period>/<point>|<YYYY>-01-<DD>/<few2>-28|<YYYY>-<MM>-<DD>T00:00/<hh>:30',
  few2: '02|07|12',
  point: iso.text,
  period: 'P<few>Y<n>M<n>D|P<few>W|P<few>DT<n>H|PT<few>H<n>M<n>S|PT<few>.<n>S|P<few>M',
}

const datemath = {
  text: [
    'now',
    'now<chain>',
    'now<chain>',
    'now<chain>',
    '<YYYY>-<MM>-<DD>||<chain>',
    '<YYYY>-<MM>-<DD>T<hh>:<mm>:<ss>||<chain>',
  ],
  chain: '<operation>|<operation><operation>|<operation><operation><operation>',
  operation: '<sign><n><letter>|<sign><few><letter>|/<letter>',
  letter: 'y|M|w|d|h|H|m|s',
}

export const FORMS = {
  php,
  gnu,
  postgres,
  postgresTimestamp: postgres,
  postgresDate: postgres,
  postgresTime: timeForms(postgres),
  postgresDuration: durationForms,
  twiki,
  twikiInterval,
  cronspell,
  iso,
  isoInterval,
  datemath,
}

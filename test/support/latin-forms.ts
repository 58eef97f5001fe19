/** What the forms of the languages in Latin letters share. */

export const DIGITS = {
  digitDate: '<YYYY>-<MM>-<DD>|<DD>/<MM>/<YYYY>|<D>.<M>.<YYYY>|<D>/<M>|<D>/<M>/<YY>',
  zone: 'UTC|CET|EST|<iana>|GMT<sign><few>',
  quarter: '1|2|3|4',
  stamp: '<YYYY>-<MM>-<DD>T<hh>:<mm>:<ss>Z|<YYYY>-W<WW>-<wd>',
  text: '<aDay>|<aDay>|<aDay> <atTime>|<aDay> <atTime>|<atTime> <aDay>|<atTime>|<period>|<shift>|<aDay> <part>|<aDay> <atTime> <zone>|<stamp>|<now>',
  piece:
    '<aDay>|<aDay>|<atTime>|<time>|<period>|<shift>|<part>|<zone>|<few>|<YYYY>|<edge>|<amount> <side>|<ordinal>|<little>|<little>|-',
}

export const withRanges = (forms, range) => ({
  ...forms,
  range,
  text: forms.text + '|<range>'.repeat(8),
})

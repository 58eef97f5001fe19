/** The forms that localized's texts are drawn from, which are whatever Intl writes in a locale. */

export const LOCALES = ['en-US', 'de', 'fr', 'ru', 'el', 'tr', 'he', 'ar-EG', 'hi', 'th', 'ja', 'ko']

export function localizedForms(locale) {
  const styles = ['short', 'medium', 'long', 'full'].flatMap((dateStyle) => [
    { dateStyle },
    { dateStyle, timeStyle: 'short' },
  ])
  const writing = (options) => {
    const formats = options.map((each) => new Intl.DateTimeFormat(locale, { ...each, timeZone: 'UTC' }))
    return (random) => random.pick(formats).format(random.between(1e8, 2e9) * 1000)
  }
  const relative = new Intl.RelativeTimeFormat(locale, { numeric: 'auto' })
  const units = ['minute', 'hour', 'day', 'week', 'month', 'year']
  return {
    text: '<date>|<date>|<date>|<noYear>|<time>|<counted>|<named>|<named> <time>|<YYYY>-<MM>-<DD>',
    date: writing(styles),
    noYear: writing([{ day: 'numeric', month: 'long' }]),
    time: writing([{ timeStyle: 'short' }]),
    counted: (random) => relative.format(random.between(-30, 30), random.pick(units)),
    named: (random) => relative.format(random.between(-1, 1), 'day'),
  }
}

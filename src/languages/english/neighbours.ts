/** The English words that stand beside a date, and the phrases that `complete` offers. */
export { ENGLISH_NEIGHBOURS as NEIGHBOURS } from '../../core/neighbours-english.js'

/** What people often type, and `print` writes in another way. `complete` offers both. */
export const EVERYDAY: Readonly<Record<'dates' | 'ranges' | 'repeats' | 'days' | 'times', string>> = {
  dates: `in an hour, in half an hour, in a week, in a month, in a year, in a few days, an hour ago, half an hour ago, a week ago,
    a month ago, a year ago, a week from today, a week from tomorrow, the day after tomorrow, the day before yesterday,
    end of the week, end of the month, end of the year, end of the day, first day of next month, first Monday of next month,
    last day of the month, by tomorrow, by Friday, on Monday, on Tuesday, on Wednesday,
    on Thursday, on Friday, on Saturday, on Sunday, early next week, late next week, half past 9, quarter past 9, quarter to 5`,
  ranges: `from Monday to Friday, from 9am to 5pm, between 9am and 5pm, between Monday and Friday, 9am to 5pm, 9am-5pm,
    since yesterday, since Monday, until Friday, year to date, month to date, Q1, Q2, Q3, Q4`,
  repeats: `every day, every weekday, every week, every month, every year, every other week, every 2 weeks, daily, weekly,
    monthly, yearly, every hour, every morning, every weekend, every first Monday, every last Friday`,
  days: 'Monday, Tuesday, Wednesday, Thursday, Friday, Saturday, Sunday',
  times: '9am, noon, 5pm, 8am, 10am, 2pm, 3pm, 6pm, 8pm',
}

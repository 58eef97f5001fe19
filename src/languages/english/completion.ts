import type { EverydayPhrases } from '../../phrases/index.js'

/** Phrases that people often type, but that English's wording never prints. */
export const EVERYDAY: EverydayPhrases = {
  dates: `in an hour, in half an hour, in a week, in a month, in a year, in a few days, an hour ago, half an hour ago,
    a week ago, a month ago, a year ago, a week from today, a week from tomorrow, the day after tomorrow,
    the day before yesterday, end of the week, end of the month, end of the year, end of the day,
    first day of next month, first Monday of next month, last day of the month, by tomorrow, by Friday, on {day},
    early next week, late next week, half past 9, quarter past 9, quarter to 5`,
  ranges: `from Monday to Friday, from 9am to 5pm, between 9am and 5pm, between Monday and Friday, 9am to 5pm, 9am-5pm,
    since yesterday, since Monday, until Friday, year to date, month to date`,
  noon: '12pm',
}

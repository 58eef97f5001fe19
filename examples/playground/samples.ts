import { LANGUAGE_DIALECTS, LANGUAGES } from '#languages'
import { dialectsOf, listed, type Settings } from './dialects.js'

export interface Sample extends Partial<Settings> {
  readonly dialect: string
  readonly text: string
}

const OTHER_SAMPLES: Record<string, readonly Sample[]> = {
  Doubts: [
    { dialect: 'english', text: '03/04/2025' },
    { dialect: 'english', text: 'yestreday 9am' },
    { dialect: 'english', text: '2 days before thanksgiving', holidays: 'US' },
  ],
  Formats: [
    { dialect: 'localized', text: '1 марта 2025', locale: 'ru-RU' },
    { dialect: 'pattern', text: '30/04/2019 14:05', pattern: 'dd/MM/yyyy HH:mm', locale: 'en' },
    { dialect: 'pattern', text: 'Dec 3 08:15:00', pattern: '%b %e %T', locale: 'en' },
    { dialect: 'isoInterval', text: 'R5/2024-01-01/P1M' },
    { dialect: 'rrule', text: 'FREQ=MONTHLY;BYDAY=-1FR' },
  ],
  Engines: [
    { dialect: 'php', text: '2023-01-31 +1 month' },
    { dialect: 'gnu', text: '2018-12-10 00:00 - 5 hours' },
    { dialect: 'postgres', text: '01/02/03' },
    { dialect: 'datemath', text: 'now-7d/d' },
  ],
}

/** By their headings: one for each of the language's dialects, and then the others. */
export const samplesFor = (language: string): Record<string, readonly Sample[]> => ({
  Phrases: dialectsOf(language).map(({ name, samples }) => ({ dialect: name, text: samples[0] })),
  ...OTHER_SAMPLES,
})

/** Whether the page wrote this text, and so may replace it. */
export const isSample = (text: string): boolean =>
  LANGUAGE_DIALECTS.some(({ samples }) => samples.includes(text)) ||
  LANGUAGES.some(({ prose }) => prose === text)

/** A paragraph in the dialect's language, or else in English. */
export const proseFor = (dialect: string): string => (listed(dialect)?.language ?? LANGUAGES[0]).prose

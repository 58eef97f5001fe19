import type { Name, Settings } from './dialects.js'

export interface Sample extends Partial<Settings> {
  readonly dialect: Name
  readonly text: string
}

export const SAMPLES: Record<string, readonly Sample[]> = {
  English: [
    { dialect: 'english', text: '03/04/2025' },
    { dialect: 'english', text: 'yestreday 9am' },
    { dialect: 'english', text: '2 days before thanksgiving', holidays: 'US' },
    { dialect: 'englishInterval', text: 'July 13 to 15' },
    { dialect: 'englishDuration', text: '1h30m' },
  ],
  Repeats: [
    { dialect: 'englishRecurrence', text: 'every other friday at 9am' },
    { dialect: 'englishRecurrence', text: 'mon & wed until December' },
    { dialect: 'rrule', text: 'FREQ=MONTHLY;BYDAY=-1FR' },
  ],
  Languages: [
    { dialect: 'german', text: 'nächsten Freitag um halb vier' },
    { dialect: 'french', text: 'le 1er mai à midi et quart' },
    { dialect: 'spanish', text: 'mañana a las 9 y media' },
    { dialect: 'japanese', text: '明日の午後3時' },
    { dialect: 'localized', text: '1 марта 2025', locale: 'ru-RU' },
  ],
  Formats: [
    { dialect: 'pattern', text: '30/04/2019 14:05', pattern: 'dd/MM/yyyy HH:mm', locale: '' },
    { dialect: 'pattern', text: 'Dec 3 08:15:00', pattern: '%b %e %T', locale: '' },
    { dialect: 'isoInterval', text: 'R5/2024-01-01/P1M' },
  ],
  Engines: [
    { dialect: 'php', text: '2023-01-31 +1 month' },
    { dialect: 'gnu', text: '2018-12-10 00:00 - 5 hours' },
    { dialect: 'postgres', text: '01/02/03' },
    { dialect: 'datemath', text: 'now-7d/d' },
  ],
}

const PROSE = {
  englishRecurrence:
    'Water the plants every other day at 8am. Rent is due on the 1st of every month, and the team meets on Mondays and Thursdays at 10am.',
  english:
    'The draft went out yesterday at 4pm. We may need a second round, so send comments by June 12. The review is next Friday at 10am, and we ship on June 31.',
  german:
    'Der Entwurf ging gestern um 16 Uhr raus. Bitte antwortet bis 12. Juni. Wir treffen uns nächsten Freitag um halb vier und liefern am 31. Juni.',
  french:
    'Le projet est parti hier à 16h. Merci de répondre pour le 12 juin. La revue est vendredi prochain à 10h, et nous livrons le 31 juin.',
  spanish:
    'El borrador salió ayer a las 16:00. Enviad comentarios el 12 de junio. La revisión es el próximo viernes a las 10, y entregamos el 31 de junio.',
  japanese:
    '草案は昨日の午後4時に送りました。6月12日までにご意見をください。会議は来週の金曜日10時で、出荷は6月31日です。',
}

/** A paragraph in the dialect's language, or else in English. */
export const proseFor = (dialect: string): string =>
  Object.entries(PROSE).find(([language]) => dialect.startsWith(language))?.[1] ?? PROSE.english

export const isSampleProse = (text: string): boolean => Object.values(PROSE).includes(text)

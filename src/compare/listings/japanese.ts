import type { LanguageListing } from './listing.js'

export const japanese: LanguageListing = {
  name: 'japanese',
  nativeName: '日本語',
  tag: 'ja',
  load: () => import('../../languages/japanese/index.js'),
  samples: {
    Date: ['明日の午後3時', '令和7年3月1日'],
    Interval: ['7月3日から7日まで', '先週'],
    Duration: ['1時間半', '2週間と3日'],
    Recurrence: ['毎週月曜と木曜の19時', '毎月第2火曜日'],
    Task: ['明日15時に歯医者', '金曜までに報告書を提出'],
  },
  prose:
    '草案は昨日の午後4時に送りました。6月12日までにご意見をください。会議は来週の金曜日10時で、出荷は6月31日です。',
}

/** The forms that the German dialects' texts are drawn from. */
import { DIGITS, withRanges } from './latin-forms.js'

export const german = {
  ...DIGITS,
  month: 'Januar|Feb.|März|Maerz|April|Mai|Juni|Juli|Aug|September|Okt.|November|Dezember',
  day: 'Montag|Di.|Mittwoch|Donnerstag|Fr|Samstag|Sonnabend|Sonntag',
  ordinal: 'ersten|zweiten|dritten|siebten|zwanzigsten|einunddreißigsten',
  now: 'jetzt|sofort',
  aDay: '<date>|<date>|am <day>|<pointer>en <day>|kommenden <day>|heute|morgen|gestern|übermorgen|<day>, <date>|<day> <pointer>er Woche|am <D>.|am <D>. <pointer>en Monats|am Tag <side> dem <date>|am <nth> <day> im <month>|am <nth> Werktag im <month> <YYYY>|<edge> <period>|<few> Tage <side> dem <date>|heute in <amounts>',
  date: '<D>. <month>|<D>. <month> <YYYY>|<ordinal> <month>|<D>.<M>.|<digitDate>|<lateDay>. <month>',
  period:
    '<month>|<month> <YYYY>|<pointer>e Woche|<pointer>en Monat|<pointer>es Jahr|<pointer>es Quartal|<pointer>es Wochenende|<pointer>en <month>|Q<quarter>|<quarter>. Quartal <YYYY>|2. Halbjahr <YYYY>|<YYYY>|KW <few>|die 90er|die Woche vom <date>|die 2. Woche im <month>|Geschäftsjahr <YYYY>|Monatsende',
  shift:
    'in <amounts>|vor <amounts>|<amounts> später|<amounts> <side> <aDay>|<amounts> <side> <time>|in <few> Werktagen|<sign><few>d',
  amounts: '<amount>|<amount>|<few> Wochen und <few> Tagen|<few>h<mm>',
  amount:
    '<n> <units>|zwölf <units>|<few>,5 <units>|einer Woche|einer halben Stunde|ein paar Tagen|anderthalb Stunden|acht Tagen',
  units: 'Jahren|Monaten|Wochen|Tagen|Stunden|Minuten|Sek.',
  atTime: '<time>|um <time>|um <h12>|gegen <h12> Uhr <daily>',
  time: '<h> Uhr|<hh>:<mm>|<h>.<mm> Uhr|<hh>:<mm>:<ss>|<h> Uhr <mm>|Mittag|Mitternacht|halb <h12>|viertel vor <h12>|<few> nach <h12>|halb sieben',
  part: 'früh|Vormittag|am Nachmittag|Abend|in der Nacht|am späten Abend',
  daily: 'morgens|nachmittags|abends|nachts',
  pointer: 'dies|nächst|letzt|übernächst|vorletzt',
  side: 'vor|nach',
  edge: 'Anfang|Mitte|Ende|gegen Ende',
  nth: 'ersten|2.|dritten|letzten|vorletzten',
  little: 'am|um|im|von|vom|bis|ab|der|seit|zwischen|und',
}

export const germanInterval = withRanges(
  german,
  '<aDay> bis <aDay>|von <period> bis <period>|zwischen dem <date> und dem <date>|vom <few>. bis zum <D>. <month>|<time> - <time>|<aDay> von <h12> bis <h> Uhr|<aDay> <side> <time>|die letzten <amounts>|in den nächsten <few> Tagen|seit <aDay>|seit <amount>|<side> <period>|bis <aDay>|ab <aDay>|<atTime> für <amount>|<amount> ab <aDay>|die letzten <few> vollen Monate|älter als <amount>|Rest der Woche',
)

export const germanTask = {
  ...german,
  text: '<title>|<title> <aDay>|<aDay> <title> <atTime>|<title> bis <aDay>|jeden <day> <title>',
  title: 'Zahnarzt|Oma anrufen|Tisch für 4|Kapitel 12 lesen',
}

/** For long texts that repeat one piece: how such a text may start, and the pieces that join, nest or list. */
export const runWords = [
  'am |in |vor ',
  'nächsten |morgen |der Tag nach |1 Tag und |Ende |von |halb |ein|einund|viertel vor |um 5 ',
]

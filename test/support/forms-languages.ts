/** The forms that the German, French and Spanish dialects' texts are drawn from. */

const DIGITS = {
  digitDate: '<YYYY>-<MM>-<DD>|<DD>/<MM>/<YYYY>|<D>.<M>.<YYYY>|<D>/<M>|<D>/<M>/<YY>',
  zone: 'UTC|CET|EST|<iana>|GMT<sign><few>',
  quarter: '1|2|3|4',
  stamp: '<YYYY>-<MM>-<DD>T<hh>:<mm>:<ss>Z|<YYYY>-W<WW>-<wd>',
  text: '<aDay>|<aDay>|<aDay> <atTime>|<aDay> <atTime>|<atTime> <aDay>|<atTime>|<period>|<shift>|<aDay> <part>|<aDay> <atTime> <zone>|<stamp>|<now>',
  piece:
    '<aDay>|<aDay>|<atTime>|<time>|<period>|<shift>|<part>|<zone>|<few>|<YYYY>|<edge>|<amount> <side>|<ordinal>|<little>|<little>|-',
}

const withRanges = (forms, range) => ({
  ...forms,
  range,
  text: forms.text + '|<range>'.repeat(8),
})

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

export const french = {
  ...DIGITS,
  month: 'janvier|févr.|mars|avril|mai|juin|juillet|août|aout|sept|octobre|nov.|décembre',
  day: 'lundi|mar.|mercredi|jeudi|ven|samedi|dimanche',
  ordinal: 'premier|deux|trois|dix-sept|vingt et un|trente',
  now: 'maintenant|tout de suite',
  aDay: "<date>|<date>|<day>|<day> <pointer>|ce <day>|<day> qui vient|aujourd'hui|demain|hier|après-demain|<day> <date>|<day> de la semaine <pointerShe>|le <D>|le <D> du mois <pointer>|la veille du <D> <month>|le <nth> <day> de <month>|le <nth> jour ouvré de <month> <YYYY>|<edge> <period>|<few> jours <side> <date>|<day> en huit",
  date: 'le <D> <month>|<D> <month> <YYYY>|le <ordinal> <month>|1er <month>|<digitDate>|le <lateDay> <month>',
  period:
    "<month>|<month> <YYYY>|la semaine <pointerShe>|le mois <pointer>|l'année <pointerShe>|ce trimestre|le week-end <pointer>|<month> <pointer>|T<quarter>|le <quarter>e trimestre <YYYY>|le second semestre <YYYY>|<YYYY>|semaine <few>|les années 90|la semaine du <D> <month>|la 2e semaine de <month>|l'exercice <YYYY>|l'avant-dernière semaine",
  shift:
    'dans <amounts>|il y a <amounts>|<amounts> plus tard|<amounts> <side> <aDay>|<amounts> <side> <time>|dans <few> jours ouvrés|<sign><few>j',
  amounts: '<amount>|<amount>|<few> semaines et <few> jours|<few>h<mm>',
  amount:
    "<n> <units>|douze <units>|<few>,5 <units>|une semaine|une demi-heure|quelques jours|une heure et demie|quinze jours|un quart d'heure",
  units: 'ans|mois|semaines|jours|heures|minutes|sec',
  atTime: '<time>|à <time>|vers <time>|à <h12> heures <daily>',
  time: '<h>h|<hh>:<mm>|<h>h<mm>|<h> h <mm>|<hh>:<mm>:<ss>|midi|minuit|<h12>h et demie|<h12> heures moins le quart|sept heures moins dix|trois heures|midi et quart',
  part: "matin|après-midi|au soir|dans la nuit|en fin d'après-midi",
  daily: "du matin|de l'après-midi|du soir",
  pointer: 'prochain|dernier|passé',
  pointerShe: 'prochaine|dernière',
  side: 'avant|après',
  edge: 'début|mi|fin|vers la fin de',
  nth: 'premier|2e|troisième|dernier|avant-dernier',
  little: "à|le|en|de|du|au|jusqu'à|depuis|entre|et|l'",
}

export const frenchInterval = withRanges(
  french,
  "de <aDay> à <aDay>|de <period> à <period>|entre <date> et <date>|du <few> au <D> <month>|<time> - <time>|<aDay> de <time> à <time>|<aDay> <side> <time>|les <few> derniers jours|les <few> prochaines semaines|depuis <aDay>|depuis <amount>|<side> <period>|jusqu'à <aDay>|à partir de <aDay>|<atTime> pendant <amount>|<amount> à partir de <aDay>|les <few> derniers mois complets|il y a plus de <amount>|le reste de la semaine|la deuxième quinzaine de <month>",
)

export const spanish = {
  ...DIGITS,
  month: 'enero|feb.|marzo|abril|mayo|junio|julio|ago|septiembre|setiembre|oct|noviembre|diciembre',
  day: 'lunes|martes|miércoles|miercoles|jue.|viernes|sábado|dom',
  ordinal: 'primero|dos|tres|dieciséis|veintiuno|treinta y uno',
  now: 'ahora|ahora mismo',
  aDay: '<date>|<date>|el <day>|el <day> <pointer>|este <day>|el próximo <day>|hoy|mañana|ayer|pasado mañana|<day>, <date>|el <day> de la semana <pointerShe>|el día <D>|el <D> del mes <pointer>|la víspera del <D> de <month>|el <nth> <day> de <month>|el <nth> día hábil de <month> de <YYYY>|<edge> <period>|<few> días <side> <date>|de hoy en ocho',
  date: 'el <D> de <month>|<D> de <month> de <YYYY>|el <ordinal> de <month>|1º de <month>|<digitDate>|el <lateDay> de <month>',
  period:
    '<month>|<month> de <YYYY>|la semana <pointerShe>|el mes <pointer>|el año <pointer>|este trimestre|el fin de semana <pointer>|<month> <pointer>|T<quarter>|el <quarter>.º trimestre de <YYYY>|el segundo semestre de <YYYY>|<YYYY>|semana <few>|los años 90|la semana del <D> de <month>|la 2.ª semana de <month>|el año fiscal <YYYY>',
  shift:
    'dentro de <amounts>|en <amounts>|hace <amounts>|<amounts> atrás|<amounts> <side> <aDay>|<amounts> <side> <time>|en <few> días hábiles|<sign><few>d',
  amounts: '<amount>|<amount>|<few> semanas y <few> días|<few>h<mm>',
  amount:
    '<n> <units>|doce <units>|<few>,5 <units>|una semana|media hora|unos días|hora y media|quince días|un cuarto de hora',
  units: 'años|meses|semanas|días|horas|minutos|seg',
  atTime: '<hh>:<mm>|a <time>|sobre <time>|a las <h12> <daily>',
  time: 'las <h>|las <hh>:<mm>|las <h12>:<mm> pm|las <hh>:<mm>:<ss>|mediodía|medianoche|las <h12> y media|las <h12> menos cuarto|las siete menos diez|la una|las <h12> y <mm>',
  part: 'por la mañana|por la tarde|en la noche|al anochecer|a última hora de la tarde',
  daily: 'de la mañana|de la tarde|de la noche|de la madrugada',
  pointer: 'que viene|pasado|próximo|antepasado',
  pointerShe: 'que viene|pasada|antepasada',
  side: 'antes de|después de',
  edge: 'a principios de|a mediados de|a finales de|el final de',
  nth: 'primer|2.º|tercer|último|penúltimo',
  little: 'a|el|en|de|del|al|hasta|desde|entre|y|las',
}

export const spanishInterval = withRanges(
  spanish,
  'desde <aDay> hasta <aDay>|de <period> a <period>|entre <date> y <date>|del <few> al <D> de <month>|<time> - <time>|<aDay> de <time> a <time>|<aDay> <side> <time>|los últimos <few> días|las <few> próximas semanas|desde <aDay>|desde hace <amount>|<side> <period>|hasta <aDay>|a partir de <aDay>|<atTime> durante <amount>|<amount> a partir de <aDay>|los últimos <few> meses completos|hace más de <amount>|el resto de la semana|la segunda quincena de <month>',
)

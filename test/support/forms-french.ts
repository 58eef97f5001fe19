/** The forms that the French dialects' texts are drawn from. */
import { DIGITS, withRanges } from './latin-forms.js'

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

export const frenchRecurrence = {
  ...french,
  text: '<step>|<step> <atTime>|tous les <day> <atTime>|un <day> sur deux|le <D> de chaque mois|le <nth> <day> de chaque mois|<step> <limit>|du <day> au <day> <atTime>',
  step: 'tous les jours|chaque semaine|tous les <few> mois|toutes les <few> semaines|en semaine|tous les soirs',
  limit: "sauf le <day>|à partir de <aDay>|jusqu'à <aDay>|pendant <few> semaines|<few> fois",
}

export const frenchTask = {
  ...french,
  text: "<title>|<title> <aDay>|<aDay> <title> <atTime>|<title> d'ici <aDay>|chaque <day> <title>",
  title: 'dentiste|appeler maman|table pour 4|lire le chapitre 12',
}

/** For long texts that repeat one piece: how such a text may start, and the pieces that join, nest or list. */
export const runWords = [
  'le |dans |il y a ',
  "prochain |demain |la veille de |1 jour et |fin de |de |l'|vingt-|et quart |à 5h |après-",
]

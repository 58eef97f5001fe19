import { ENGLISH } from '../../../src/languages/english/language.js'
import { runsExamples } from '../../support/languages.js'

const day = (month, day) => (year) => ({ _tag: 'PlainDate', year, month, day })

runsExamples('english', ENGLISH, { names: { christmas: day(12, 25), easter: day(4, 1) }, withShared: true })

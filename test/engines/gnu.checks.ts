import { agreement } from './agreement.js'
import { gnu } from './gnu.js'

export const checks = { gnu: agreement({ dialect: 'gnu', engine: gnu }) }

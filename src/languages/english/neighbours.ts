/** The English words that stand beside a date. The engines' dialects need them too, so they are kept in `core/`. */
export { ENGLISH_NEIGHBOURS as NEIGHBOURS } from '../../core/neighbours-english.js'

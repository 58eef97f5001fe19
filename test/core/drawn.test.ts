import { checkDrawnTexts } from './drawn.js'

checkDrawnTexts(1 / 10)

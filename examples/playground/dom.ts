import type { Span } from 'datelect'

type Child = Node | string

/** Strings become text nodes, so nothing that was typed is ever read as markup. */
export function element(tag: string, className: string, ...children: Child[]): HTMLElement {
  const node = document.createElement(tag)
  if (className) node.className = className
  node.append(...children)
  return node
}

export function shape(
  tag: string,
  attributes: Record<string, string | number>,
  ...children: Child[]
): SVGElement {
  const node = document.createElementNS('http://www.w3.org/2000/svg', tag)
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value))
  node.append(...children)
  return node
}

export function button(text: string, onClick: () => void): HTMLElement {
  const node = element('button', '', text)
  node.addEventListener('click', onClick)
  return node
}

/** `text`, with each of these spans in a `mark`. They must not overlap. */
export function marked(text: string, marks: readonly { span: Span; className: string }[]): Child[] {
  let done = 0
  const pieces = [...marks]
    .sort((one, other) => one.span.start - other.span.start)
    .flatMap(({ span: { start, end }, className }) => {
      const before = text.slice(done, start)
      done = end
      return [before, element('mark', className, text.slice(start, end))]
    })
  return [...pieces, text.slice(done)]
}

export const table = (rows: Child[][]): HTMLElement =>
  element(
    'table',
    '',
    ...rows.map((cells) => element('tr', '', ...cells.map((cell) => element('td', '', cell)))),
  )

/** Fills a section under a heading, or empties it when there is nothing to show. */
export function fill(id: string, heading: string, ...children: Child[]): void {
  document
    .getElementById(id)
    ?.replaceChildren(...(children.length > 0 ? [element('h2', '', heading), ...children] : []))
}

/** A group of radio buttons. None is chosen at first, unless `chosen` is one of the items. */
export function choices<Item>(
  question: string,
  items: readonly Item[],
  labelOf: (item: Item) => string,
  onChoose: (item: Item) => void,
  chosen?: Item,
): HTMLElement {
  const labels = items.map((item) => {
    const radio = Object.assign(element('input', ''), {
      type: 'radio',
      name: question,
      checked: item === chosen,
    })
    radio.addEventListener('change', () => onChoose(item))
    return element('label', 'choice', radio, labelOf(item))
  })
  return Object.assign(element('div', 'choices', ...labels), { role: 'radiogroup', ariaLabel: question })
}

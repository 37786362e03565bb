import escapeHtml from 'escape-html'

/** HTML that has been built by `html`. Any other string is text. */
export class Markup {
  constructor(readonly source: string) {}
}

export type Content = Markup | string | number | false | null | undefined | readonly Content[]

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source
  if (typeof content === 'string' || typeof content === 'number') return escapeHtml(String(content))
  return content ? content.map(sourceOf).join('') : ''
}

/** A template whose values are escaped, in text and in quoted attributes alike. */
export function html(parts: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(parts.reduce((all, part, index) => all + sourceOf(values[index - 1]) + part))
}

/** Columns from `numericFrom` on are aligned to the right. */
export function table(header: string[], rows: Content[][], numericFrom = Infinity): Markup {
  const side = (column: number): string => (column >= numericFrom ? 'number' : '')
  const head = header.map((title, n) => html`<th class="${side(n)}">${title}</th>`)
  const cells = (row: Content[]): Content =>
    row.map((cell, n) => html`<td class="${side(n)}">${cell}</td>`)
  return html`<table>
    <thead>
      <tr>
        ${head}
      </tr>
    </thead>
    <tbody>
      ${rows.map(
        (row) =>
          html`<tr>
            ${cells(row)}
          </tr>`
      )}
    </tbody>
  </table>`
}

export const facts = (rows: [string, Content][]): Markup =>
  html`<dl>
    ${rows.map(
      ([term, value]) =>
        html`<dt>${term}</dt>
          <dd>${value}</dd>`
    )}
  </dl>`

export const bullets = (items: Content[]): Markup =>
  html`<ul>
    ${items.filter(Boolean).map((item) => html`<li>${item}</li>`)}
  </ul>`

export const section = (title: string, ...content: Content[]): Markup =>
  html`<section>
    <h2>${title}</h2>
    ${content}
  </section>`

export const paragraph = (text: Content): Markup => html`<p>${text}</p>`

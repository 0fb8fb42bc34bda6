export const HTML_NAMESPACE = 'http://www.w3.org/1999/xhtml';

/** Unlike `createElement`, this makes an HTML element in an SVG or XML document too. */
export function createHtml<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className?: string,
): HTMLElementTagNameMap[Tag] {
  const element = document.createElementNS(HTML_NAMESPACE, tag) as HTMLElementTagNameMap[Tag];
  if (className) element.className = className;
  return element;
}

/** Reads XML as Spark's XPath functions see it: without namespaces, and without a DTD. */
import { NotSupportedError, SparkRuntimeException } from '../../../../core/errors.js';

export interface XmlNode {
  readonly kind: 'document' | 'element' | 'attribute' | 'text' | 'comment' | 'processing-instruction';
  readonly name: string;
  /** Null for a document or an element. Of text that CDATA sections cut up, the first piece, as in the DOM. */
  readonly value: string | null;
  /** The value with any later pieces. */
  text: string;
  readonly parent: XmlNode | undefined;
  readonly children: XmlNode[];
  readonly attributes: XmlNode[];
  /** Its place in document order. */
  readonly position: number;
}

const NAME = '[A-Za-z_:\\xc0-\\uffff][\\w:.\\xb7\\xc0-\\uffff-]*';
const ATTRIBUTE = `\\s+(${NAME})\\s*=\\s*(?:"([^<"]*)"|'([^<']*)')`;
const TOKEN = [
  '(?<text>[^<]+)',
  '<!\\[CDATA\\[(?<data>[^]*?)\\]\\]>',
  '<!--(?<comment>[^]*?)-->',
  `<\\?(?<target>${NAME})\\s*(?<instruction>[^]*?)\\?>`,
  `</(?<closed>${NAME})\\s*>`,
  `<(?<opened>${NAME})(?<attributes>(?:${ATTRIBUTE})*)\\s*(?<selfClosing>/?)>`,
  '<',
].join('|');

const ENTITIES: ReadonlyMap<string, string> = new Map(
  Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }),
);

function malformed(problem: string): SparkRuntimeException {
  return new SparkRuntimeException(null, `The XML document is malformed: ${problem}.`);
}

function withoutEntities(text: string): string {
  return text.replace(
    /&(?:#x([\da-fA-F]+);|#(\d+);|(\w+);)?/g,
    (reference, hex?: string, decimal?: string, name?: string) => {
      const code = hex ? parseInt(hex, 16) : Number(decimal);
      const character = code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : ENTITIES.get(name ?? '');
      if (character === undefined) throw malformed(`${reference} is no known entity`);
      return character;
    },
  );
}

class DocumentBuilder {
  private count = 0;
  readonly root = this.create('document', '', null, undefined);
  private open = this.root;

  add(token: Partial<Record<string, string>>): void {
    const { text, data, comment, target, instruction = '', closed, opened, attributes = '', selfClosing } = token;
    if (text !== undefined) this.addText(withoutEntities(text));
    else if (data !== undefined) this.addText(data);
    else if (comment !== undefined) this.append('comment', '', comment);
    else if (opened) this.openElement(opened, attributes, selfClosing === '/');
    else if (closed && closed === this.open.name) this.open = this.open.parent as XmlNode;
    else if (!target) throw malformed(closed ? `</${closed}> closes no open element` : 'a < starts no tag');
    else if (target !== 'xml') this.append('processing-instruction', target, instruction);
  }

  finish(): XmlNode {
    if (this.open !== this.root) throw malformed(`<${this.open.name}> is not closed`);
    if (this.root.children.filter(({ kind }) => kind === 'element').length === 1) return this.root;
    throw malformed('there must be one root element');
  }

  private create(kind: XmlNode['kind'], name: string, value: string | null, parent: XmlNode | undefined): XmlNode {
    return { kind, name, value, text: value ?? '', parent, children: [], attributes: [], position: this.count++ };
  }

  private append(kind: XmlNode['kind'], name: string, value: string | null): XmlNode {
    const node = this.create(kind, name, value, this.open);
    this.open.children.push(node);
    return node;
  }

  private addText(text: string): void {
    const last = this.open.children.at(-1);
    if (this.open === this.root && text.trim() !== '') throw malformed('text lies outside the root element');
    if (last?.kind === 'text') last.text += text;
    else if (this.open !== this.root && text !== '') this.append('text', '', text);
  }

  /** Java's DOM keeps attributes sorted by name. */
  private openElement(name: string, attributeText: string, isEmpty: boolean): void {
    const element = this.append('element', name, null);
    const found = [...attributeText.matchAll(new RegExp(ATTRIBUTE, 'g'))].sort((a, b) => (a[1] < b[1] ? -1 : 1));
    for (const [, key, doubleQuoted, singleQuoted] of found) {
      if (element.attributes.at(-1)?.name === key) throw malformed(`<${name}> repeats the attribute ${key}`);
      const value = withoutEntities((doubleQuoted ?? singleQuoted).replace(/[\t\n]/g, ' '));
      if (!/^xmlns(?::|$)/.test(key)) element.attributes.push(this.create('attribute', key, value, element));
    }
    if (!isEmpty) this.open = element;
  }
}

export function parseXml(xml: string): XmlNode {
  const builder = new DocumentBuilder();
  for (const match of xml.replace(/\r\n?/g, '\n').matchAll(new RegExp(TOKEN, 'g'))) {
    if (match[0] === '<' && xml.includes('<!DOCTYPE')) throw new NotSupportedError('XML with a DOCTYPE');
    builder.add(match.groups ?? {});
  }
  return builder.finish();
}

export function descendantsOf(node: XmlNode): XmlNode[] {
  const found: XmlNode[] = [];
  const pending = node.children.toReversed();
  for (let next = pending.pop(); next; next = pending.pop()) {
    found.push(next);
    for (const child of next.children.toReversed()) pending.push(child);
  }
  return found;
}

export function textOf(node: XmlNode): string {
  const parts = node.value === null ? descendantsOf(node).filter(({ kind }) => kind === 'text') : [node];
  return parts.map(({ text }) => text).join('');
}

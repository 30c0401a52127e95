import type { Range } from "../../source/text.js";
export interface XmlElement extends Range {
    kind: "element";
    name: string;
    attributes: Map<string, string>;
    children: XmlNode[];
    /** Between its tags. */
    content: Range;
    closed: boolean;
}
export interface XmlText extends Range {
    /** The range of `cdata` and `comment` is what lies between their marks; an `entity` has its own value. */
    kind: "text" | "cdata" | "entity" | "comment";
    value: string;
}
export type XmlNode = XmlElement | XmlText;
/** Never fails: a tag that is out of place is text, and an element that is left open ends with its parent. */
export declare function parseXml(text: string): XmlNode[];
export declare const textOf: (node: XmlNode) => string;
export declare const isElement: (node: XmlNode | undefined, ...names: string[]) => node is XmlElement;

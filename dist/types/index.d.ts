/**
 * docmend as a library: the commands, their results, and the interfaces that plugins implement.
 * @module
 */
/// <reference types="node" preserve="true" />
export type { InlineMath, Math as DisplayMath } from "mdast-util-math";
export { type BuildOptions, type BuildResult, build } from "./commands/build.js";
export { type CheckResult, check } from "./commands/check.js";
export { type Deployment, type DeployOptions, type DeployResult, deploy } from "./commands/deploy.js";
export { type FixOptions, type FixResult, fix } from "./commands/fix.js";
export type { Config } from "./config/schema.js";
export type { ConformanceCase, ConformanceSubject, Sample } from "./conformance/subject.js";
export { conformanceCases } from "./conformance/suite.js";
export type { Diagnostic, Findings, Report } from "./diagnostics/diagnostic.js";
export { UsageError } from "./diagnostics/errors.js";
export type { Rule } from "./diagnostics/rules/rule.js";
export type { BlockOptions, CodeBlock, Example, Outcome } from "./doctest/model.js";
export type { Reply, SessionRequest, Step } from "./doctest/protocol.js";
export type { Api, ApiContext, Docstring, Lookup } from "./languages/api.js";
export type { Comparison, DoctestSupport, Driver, DriverContext, Language, ReadContext, SurveyContext, Use, } from "./languages/language.js";
export type { Check, Plugin, PluginFactory, Toolkit } from "./plugins/plugin.js";
export * from "./plugins/toolkit.js";
export type { Options } from "./project/options.js";
export type { InventoryItem, NavigationItem, Page, Site, SiteFile } from "./site/model.js";
export type { Admonition, Anchor, Destination, DocstringNode, Origin, Output, Raw } from "./site/nodes.js";
export { applyFixes, type Fix } from "./source/fix.js";
export { type Location, SourceFile } from "./source/source-file.js";
export type { Range, TextEdit } from "./source/text.js";
export type { Writer, WriterContext } from "./writers/writer.js";

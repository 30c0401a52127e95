/**
 * docmend as a library: the commands, their results, and the interfaces that plugins implement.
 * @module
 */
/// <reference types="node" preserve="true" />
export type { InlineMath, Math as DisplayMath } from "mdast-util-math";
export { type BaselineResult, baseline } from "./commands/baseline/record.js";
export { type BuildOptions, type BuildResult, build } from "./commands/build.js";
export { type CheckResult, check } from "./commands/check.js";
export type { ConformanceCase, ConformanceSubject, Sample } from "./commands/conformance/subject.js";
export { conformanceCases } from "./commands/conformance/suite.js";
export { type Deployment, type DeployOptions, type DeployResult, deploy } from "./commands/deploy.js";
export { type FixOptions, type FixResult, fix } from "./commands/fix.js";
export type { PluginFactory, Toolkit } from "./commands/plugins/factory.js";
export * from "./commands/plugins/toolkit.js";
export type { Api, ApiContext, Docstring, Lookup } from "./model/api.js";
export type { Config } from "./model/config/schema.js";
export type { Dialect } from "./model/dialect.js";
export type { BlockOptions, CodeBlock, Example, Outcome } from "./model/example.js";
export type { Document, Format, FormatContext, PageBlock, Reading } from "./model/format.js";
export type { Generator, LogContext } from "./model/generator.js";
export type { Cause, Comparison, DoctestSupport, Driver, DriverContext, Language, ReadContext, SurveyContext, Suspicion, Use, Variation, } from "./model/language.js";
export type { Admonition, Anchor, Destination, DocstringNode, Origin, Output, Raw } from "./model/nodes.js";
export type { Options } from "./model/options.js";
export type { Check, Plugin } from "./model/plugin.js";
export type { Reply, Scope, SessionRequest, Step } from "./model/protocol.js";
export type { Rule } from "./model/rules/rule.js";
export type { InventoryItem, NavigationItem, Page, Site, SiteFile } from "./model/site.js";
export type { BlockSource, Conventions, ToolContext, Toolchain, ToolDocument } from "./model/toolchain.js";
export type { Writer, WriterContext } from "./model/writer.js";
export type { Diagnostic, Findings, Report, Unchecked } from "./text/diagnostics/diagnostic.js";
export { UsageError } from "./text/diagnostics/usage-error.js";
export { applyFixes, type Fix } from "./text/fix.js";
export { type Location, SourceFile } from "./text/source-file.js";
export type { Range, TextEdit } from "./text/text.js";

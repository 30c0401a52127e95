import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";
import { messageOf } from "../../../base/errors.js";
import { programPath } from "../../../base/installation.js";
import { ProjectSettings } from "../tsconfig.js";
import { unguarded } from "./guard.js";
import { TranspileCache } from "./transpile-cache.js";

export interface Source {
  code: string;
  path: string;
  format: "module" | "commonjs";
}

/** How a thread that transpiles is reached. It sets `signal` to 1 when it has answered on `port`. */
export interface TranspilerLine {
  port: MessagePort;
  signal: Int32Array;
}

export const settings = new ProjectSettings();
export const cache = new TranspileCache();

const keyOf = (source: Source): string => JSON.stringify([source, settings.optionsFor(source.path)]);

// Sucrase takes a quarter of TypeScript's time or less, but leaves decorators and `using`, and drops namespaces.
const DECORATOR = /(?:^|[{};(,]|\bexport)[ \t]{0,200}@[A-Za-z_$(]/m;
const OTHER_LOWERING =
  /(?:^|[{;])[ \t]{0,200}(?:export |static |await )?(?:(?:namespace|module) [\w$.]+ ?\{|accessor [\w$#]|using [\w$]+ ?=)/m;

const needsTypeScript = (code: string): boolean => {
  const bare = code.replace(/^[ \t]*\/\*[\s\S]*?(?:\*\/|(?![\s\S]))/gm, "");
  return DECORATOR.test(bare) || OTHER_LOWERING.test(bare);
};

let sucrase: typeof import("sucrase") | undefined;

export async function loadSucrase(): Promise<typeof import("sucrase")> {
  sucrase ??= await import("sucrase");
  return sucrase;
}

function withSucrase({ transform }: typeof import("sucrase"), { code, path, format }: Source): string {
  const transforms = [
    "typescript",
    ...(/x$/i.test(path) ? ["jsx"] : []),
    ...(format === "commonjs" ? ["imports"] : []),
  ];
  return transform(code, {
    transforms: transforms as import("sucrase").Transform[],
    filePath: path,
    disableESTransforms: settings.optionsFor(path).useDefineForClassFields !== false,
    preserveDynamicImport: true,
    injectCreateRequireForImportRequire: format === "module",
    jsxRuntime: "automatic",
    jsxImportSource: settings.optionsFor(path).jsxImportSource,
    production: true,
  }).code;
}

let typescript: ReturnType<typeof loadTypeScript> | undefined;

/** Under Node, TypeScript looks for its own file as it loads, and in the bundle it has none. In a browser it does not. */
async function loadTypeScript(): Promise<typeof import("ts-transpiler")> {
  Reflect.set(process, "browser", true);
  try {
    return (await import("ts-transpiler")).default;
  } finally {
    Reflect.deleteProperty(process, "browser");
  }
}

async function withTypeScript({ code, path, format }: Source): Promise<string> {
  typescript ??= loadTypeScript();
  const ts = await typescript;
  const { experimentalDecorators, emitDecoratorMetadata, useDefineForClassFields, jsxImportSource } =
    settings.optionsFor(path);
  const { outputText, diagnostics = [] } = ts.transpileModule(code, {
    fileName: /x$/i.test(path) ? "source.tsx" : "source.ts",
    reportDiagnostics: true,
    compilerOptions: {
      target: ts.ScriptTarget.ES2022,
      module: format === "module" ? ts.ModuleKind.ESNext : ts.ModuleKind.CommonJS,
      jsx: ts.JsxEmit.ReactJSX,
      esModuleInterop: true,
      experimentalDecorators,
      emitDecoratorMetadata,
      useDefineForClassFields,
      jsxImportSource,
    },
  });
  const fault = diagnostics.find(({ file }) => file);
  if (!fault) return outputText;
  const line = code.slice(0, fault.start).split("\n").length;
  throw new SyntaxError(`${path}:${line}: ${ts.flattenDiagnosticMessageText(fault.messageText, " ")}`);
}

/** Undefined where TypeScript is needed. It also reads syntax that is too new for Sucrase, and explains errors better. */
function quickly(source: Source): string | undefined {
  try {
    return sucrase && !needsTypeScript(source.code) ? withSucrase(sucrase, source) : undefined;
  } catch {
    return undefined;
  }
}

async function transpileAfresh(source: Source): Promise<string> {
  if (!needsTypeScript(source.code)) await loadSucrase();
  return quickly(source) ?? withTypeScript(source);
}

export async function transpile(source: Source): Promise<string> {
  const key = keyOf(source);
  return cache.read(key) ?? cache.write(key, await transpileAfresh(source));
}

export function serveTranspiler({ port, signal }: TranspilerLine): void {
  port.on("message", async (source: Source) => {
    port.postMessage(await transpileAfresh(source).catch((error) => ({ problem: messageOf(error) })));
    Atomics.store(signal, 0, 1);
    Atomics.notify(signal, 0);
  });
}

let line: TranspilerLine | undefined;

function startTranspiler(): TranspilerLine {
  const { port1, port2 } = new MessageChannel();
  const signal = new Int32Array(new SharedArrayBuffer(4));
  const workerData = { transpiler: { port: port2, signal } };
  unguarded(() => new Worker(programPath("node-driver"), { workerData, transferList: [port2] }).unref());
  return { port: port1, signal };
}

/** For `require`, which cannot wait for a transpiler to load: another thread does that while this one blocks. */
function transpileBlocking(source: Source): string {
  line ??= startTranspiler();
  Atomics.store(line.signal, 0, 0);
  line.port.postMessage(source);
  Atomics.wait(line.signal, 0, 0);
  const answer: string | { problem: string } = receiveMessageOnPort(line.port)?.message;
  if (typeof answer === "string") return answer;
  throw new SyntaxError(answer.problem);
}

export function transpileNow(source: Source): string {
  const key = keyOf(source);
  return cache.read(key) ?? cache.write(key, quickly(source) ?? transpileBlocking(source));
}

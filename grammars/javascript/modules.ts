// ES modules and CommonJS, with TypeScript's kinds. Only relative paths are followed: any other may be an alias.
import { posix } from "node:path";
import {
  type Export,
  type FileList,
  type ModuleReference,
  type Modules,
  type Origin,
  UNSURE,
  type Unsure,
} from "../../src/language/modules";
import { isBinding, namesOf } from "../../src/meaning/names";
import { picks } from "../../src/meaning/selector";
import type { SyntaxNode } from "../../src/syntax/node";
import type { Tree } from "../../src/syntax/tree";
import { type MemberAccess, memberReferences, usesOfImport } from "../common/imports";
import { elementsOf, unquoted } from "../common/nodes";

const EXTENSIONS = [".ts", ".tsx", ".js", ".jsx", ".mjs", ".cjs", ".mts", ".cts", ".d.ts", ".json"];
/** Those that only some bundlers and platforms try. */
const OTHER_ENDINGS = [
  ".vue",
  ".svelte",
  ".coffee",
  ".node",
  ".wasm",
  ".web.js",
  ".native.js",
  ".ios.js",
  ".android.js",
  "/package.json",
];
const DEFAULT = "default";
const ACCESS: MemberAccess = {
  objects: "member_expression object:, nested_type_identifier module:",
  writes: "assignment_expression left:, unary_expression *, member_expression[optional_chain]",
};

function locate(module: string, importer: string, files: FileList): string | Unsure | undefined {
  if (!/^\.\.?(\/|$)/.test(module) || /[!?#]/.test(module)) return undefined;
  const stem = posix.join(posix.dirname(importer), module).replace(/\/$/, "");
  // TypeScript imports a file by the name of its output.
  const [, name, kind] = /^(.*)\.([cm]?)jsx?$/.exec(stem) ?? [];
  const sources = name === undefined ? [] : [`${name}.${kind}ts`, `${name}.tsx`, `${name}.d.${kind}ts`];
  const inFolder = EXTENSIONS.map((extension) => posix.join(stem, `index${extension}`));
  const asFile = /(^|\/)\.{0,2}$/.test(module)
    ? []
    : [stem, ...sources, ...EXTENSIONS.map((extension) => stem + extension)];
  const file = asFile.find((path) => files.has(path));
  if (file !== undefined) return file;
  if (OTHER_ENDINGS.some((ending) => files.has(posix.normalize(stem + ending)))) return UNSURE;
  return inFolder.find((path) => files.has(path));
}

/** An import or a re-export, and the variable that it binds, if any. */
interface Imported extends ModuleReference {
  readonly local?: SyntaxNode | undefined;
}

const originsAt = (source: SyntaxNode): Origin[] => [{ module: unquoted(source.text) }];

function fromStatement(statement: SyntaxNode): Imported[] {
  const source = (statement.childOfKind("import_require_clause") ?? statement).child("source");
  if (!source) return [];
  const origins = originsAt(source);
  const found: Imported[] = [{ token: source, origins, names: [] }];
  statement.walk((node) => {
    const name = picks("import_specifier|export_specifier", node) ? node.child("name") : undefined;
    const local = node.kind === "import_specifier" ? (node.child("alias") ?? name) : undefined;
    if (name) found.push({ token: name, origins, names: [unquoted(name.text)], local });
    if (picks("import_clause identifier", node)) found.push({ token: node, origins, names: [DEFAULT], local: node });
    if (picks("namespace_import|import_require_clause identifier", node))
      found.push({ token: source, origins, names: [], local: node });
  });
  return found;
}

function fromCall(call: SyntaxNode): Imported[] {
  const [source] = picks("*[function=require|import]", call) ? elementsOf(call.child("arguments")) : [];
  if (source?.kind !== "string" || call.ancestor((node) => picks("try_statement[handler] body:", node))) return [];
  const whole = { token: source, origins: originsAt(source), names: [] };
  const isImport = call.child("function")!.text === "import";
  if (isImport && call.parent!.kind !== "await_expression") return [whole];
  const value = isImport ? call.parent! : call;
  const target = picks("variable_declarator value:", value) ? value.parent!.child("name") : undefined;
  if (target?.kind !== "object_pattern")
    return [{ ...whole, local: target }, ...memberReferences(value, whole, ACCESS)];
  // A part with a default value may be missing.
  const parts = elementsOf(target).flatMap((part): Imported[] => {
    const [token, local] = part.kind === "pair_pattern" ? [part.child("key")!, part.child("value")!] : [part, part];
    return token.isToken && local.isToken ? [{ ...whole, token, names: [unquoted(token.text)], local }] : [];
  });
  return [whole, ...parts];
}

function importsOf(tree: Tree): Imported[] {
  const statements = [...tree.nodesOfKind("import_statement"), ...tree.nodesOfKind("export_statement")];
  return [...statements.flatMap(fromStatement), ...tree.nodesOfKind("call_expression").flatMap(fromCall)];
}

function references(tree: Tree): ModuleReference[] {
  return importsOf(tree).flatMap(({ local, ...imported }) => {
    const uses = local?.isToken ? usesOfImport(tree, local) : [];
    const ofUse = (token: SyntaxNode): ModuleReference[] => {
      if (imported.names.length > 0) return [{ ...imported, token }];
      const isCalled = picks("call_expression function:, new_expression constructor:", token);
      return isCalled ? [{ ...imported, token, names: [DEFAULT] }] : memberReferences(token, imported, ACCESS);
    };
    return [imported, ...uses.flatMap(ofUse)];
  });
}

/** The export of a value: a variable of the file, which may be an import, or an expression that `key` names. */
function exportOf(tree: Tree, value: SyntaxNode | undefined, key?: SyntaxNode): Export {
  if (!value?.isToken) return { isCertain: true, definitions: [value?.child("name") ?? key ?? []].flat() };
  const tokens = namesOf(tree)
    .bindingsIn(tree.root, value.text)
    .filter(({ binder }) => binder.visible !== "as-member")
    .map(({ token }) => token);
  const imported = importsOf(tree).find(({ local }) => local !== undefined && local === tokens[0]);
  if (!imported) return { isCertain: true, definitions: tokens };
  return {
    isCertain: true,
    origins: imported.origins.map((origin) => ({ ...origin, name: imported.names[0] ?? DEFAULT })),
  };
}

function declaredExport(tree: Tree, name: string): Export | undefined {
  const statements = tree.root.children.filter(({ kind }) => kind === "export_statement");
  const isDefault = (statement: SyntaxNode): boolean => statement.childOfKind(DEFAULT) !== undefined;
  const names = namesOf(tree);
  const own = statements.flatMap((statement) => {
    const declaration = isDefault(statement) ? undefined : statement.child("declaration");
    const bindings = declaration ? names.occurrences(name, declaration).filter(isBinding) : [];
    const tokens = bindings
      .filter((binding) => binding.scope === tree.root && !names.isMember(binding))
      .map(({ token }) => token);
    // Such as a namespace, which binds nothing in the model of names.
    const head = (declaration?.kind === "ambient_declaration" ? elementsOf(declaration)[0] : declaration)?.child(
      "name",
    );
    return tokens.length === 0 && head?.text.split(".")[0] === name ? head : tokens;
  });
  if (own.length > 0) return { isCertain: true, definitions: own };
  for (const statement of statements) {
    if (name === DEFAULT && isDefault(statement))
      return exportOf(tree, statement.child("declaration") ?? statement.child("value"));
    if (statement.childOfKind("namespace_export")?.children.at(-1)!.text === name) return { isCertain: true };
    const specifier = elementsOf(statement.childOfKind("export_clause")).find(
      (one) => unquoted((one.child("alias") ?? one.child("name") ?? one).text) === name,
    );
    if (!specifier) continue;
    const [source, original] = [statement.child("source"), specifier.child("name")];
    return source
      ? { isCertain: true, origins: [{ module: unquoted(source.text), name: original?.text }] }
      : exportOf(tree, original);
  }
  return undefined;
}

/** Undefined if the file does not use CommonJS. It is open unless each use of `exports` plainly names what it sets. */
function assignedExport(tree: Tree, name: string): Export | undefined {
  const uses = namesOf(tree)
    .occurrences("exports")
    .map(({ token }) => (picks("member_expression[object=module] property:", token) ? token.parent! : token));
  const objects = uses.filter(({ kind }) => kind !== "property_identifier");
  if (objects.length === 0) return undefined;
  const assigned = (target: SyntaxNode): SyntaxNode | undefined =>
    picks("assignment_expression left:", target) ? target.parent!.child("right") : undefined;
  const found: Export[] = [];
  // An importer may get the whole object as the default, and any object has the members of its prototype.
  let isOpen = name === DEFAULT || name in Object.prototype;
  for (const object of objects) {
    const value = assigned(object);
    const member = picks("member_expression object:", object) ? object.parent!.child("property") : undefined;
    if (member?.text === name && assigned(object.parent!)) found.push(exportOf(tree, assigned(object.parent!), member));
    if (value && value.kind !== "object" && name === DEFAULT) found.push(exportOf(tree, value));
    isOpen ||= !member && (value?.kind !== "object" || object.parent!.parent!.kind !== "expression_statement");
    for (const property of value?.kind === "object" ? elementsOf(value) : []) {
      const key = property.child("key") ?? property.child("name") ?? property;
      isOpen ||= !key.isToken;
      if (unquoted(key.text) === name) found.push(exportOf(tree, property.child("value") ?? property, key));
    }
  }
  return found.length === 1 ? found[0] : { isCertain: found.length > 1, isOpen };
}

function exported(tree: Tree, name: string): Export {
  const found = declaredExport(tree, name) ?? assignedExport(tree, name);
  if (found?.isCertain) return found;
  const stars = tree.root.children.filter((node) => node.kind === "export_statement" && node.childOfKind("*"));
  return {
    origins: name === DEFAULT ? [] : stars.flatMap((star) => originsAt(star.child("source") ?? star)),
    isOpen: found?.isOpen === true || /^(?:export\s*=|export import\b|declare\b|define\()/m.test(tree.source.text),
  };
}

export const modules: Modules = {
  references,
  locate,
  exported,
  folderFile: "index",
  defaultName: DEFAULT,
  signatures: /(?:^[^\n(]*|\bconstructor\s*)\([^]*?\)\s*(?:[:{;]|=>)/g,
  exportList: /^module\.exports\s*=\s*\{/,
  renaming: / as (?<=([\w$]+) +as ) *([\w$]+)/g,
};

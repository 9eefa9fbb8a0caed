import {
  type Export,
  type FileList,
  type ModuleReference,
  type Modules,
  type Origin,
  UNSURE,
  type Unsure,
} from "../../src/language/modules";
import { namesOf } from "../../src/meaning/names";
import { picks } from "../../src/meaning/selector";
import type { SyntaxNode } from "../../src/syntax/node";
import type { Tree } from "../../src/syntax/tree";
import { type MemberAccess, memberReferences, quotes, usesOfImport } from "../common/imports";
import { childrenIn, spelling } from "../common/nodes";
import { foldersAbove } from "../common/paths";

const ENDINGS = ["/__init__.py", ".py", "/__init__.pyi", ".pyi", ".pyx"];
const SOURCE_FOLDERS = ["", "src/", "lib/"];
const MAKES_NAMES =
  /^def __getattr__\b|\b(?:globals|locals|vars)\(\)(?:\[|\.update|\.setdefault)|\bsys\.modules\[__name__\]|^\s*exec\b|\b__path__\b/m;
const EXPECTS_FAILURE = /\b(?:ImportError|ModuleNotFoundError|AttributeError)\b/;
const ACCESS: MemberAccess = { objects: "attribute object:", writes: "assignment left:, delete_statement *" };

function locate(module: string, importer: string, files: FileList): string | Unsure | undefined {
  const dots = /^\.*/.exec(module)![0].length;
  const tail = module.slice(dots).replaceAll(".", "/");
  const above = foldersAbove(importer);
  const roots = dots
    ? above.slice(dots - 1, dots)
    : above
        .filter((folder) => folder === "" || !files.has(`${folder}__init__.py`))
        .flatMap((folder) => SOURCE_FOLDERS.map((source) => folder + source));
  const stems = roots.map((root) => (root + tail).replace(/\/$/, ""));
  const endings = tail ? ENDINGS : ENDINGS.filter((ending) => ending.startsWith("/"));
  const file = stems
    .flatMap((stem) => endings.map((ending) => (stem + ending).replace(/^\//, "")))
    .find((path) => files.has(path));
  if (file !== undefined) return file;
  const folder = stems.find((stem) => stem === "" || files.hasFolder(stem));
  if (folder !== undefined) return `${folder}/`;
  // Any folder that is no package may be on the search path.
  const isOnSomePath = (ending: string): boolean =>
    files.endingIn(tail + ending).some((path) => !files.has(`${path.slice(0, -(tail + ending).length)}__init__.py`));
  return !dots && ENDINGS.some(isOnSomePath) ? UNSURE : undefined;
}

/** Whether the code is ready for this to fail, or runs it only on some systems or versions. */
function isTentative(node: SyntaxNode): boolean {
  const guards = (above: SyntaxNode): boolean => {
    if (above.kind === "with_statement") return EXPECTS_FAILURE.test(above.childOfKind("with_clause")?.text ?? "");
    if (above.kind !== "try_statement" || !above.child("body")?.contains(node)) return false;
    const handlers = above.children
      .filter(({ kind }) => kind === "except_clause")
      .map((one) => one.child("value")?.text);
    return handlers.some(
      (caught) =>
        caught === undefined ||
        EXPECTS_FAILURE.test(caught) ||
        (node.kind.startsWith("import") && /\bException\b/.test(caught)),
    );
  };
  return node.ancestor(guards) !== undefined;
}

const moduleOf = (statement: SyntaxNode): string => spelling(statement.child("module_name"));
const originalOf = (item: SyntaxNode): SyntaxNode => (item.kind === "aliased_import" ? item.child("name")! : item);

function references(tree: Tree): ModuleReference[] {
  const found: ModuleReference[] = [];
  const follow = (item: SyntaxNode, imported: ModuleReference): void => {
    for (const token of usesOfImport(tree, item.child("alias") ?? item.children[0]!)) {
      if (imported.names.length > 0) found.push({ ...imported, token });
      if (!isTentative(token)) found.push(...memberReferences(token, imported, ACCESS));
    }
  };
  for (const statement of tree.nodesOfKind("import_statement").filter((node) => !isTentative(node))) {
    for (const item of childrenIn(statement, "name")) {
      const token = originalOf(item);
      found.push({ token, origins: [{ module: spelling(token) }], names: [] });
      // `import a.b` binds `a`.
      follow(item, { token, origins: [{ module: spelling(item === token ? token.children[0] : token) }], names: [] });
    }
  }
  for (const statement of tree.nodesOfKind("import_from_statement").filter((node) => !isTentative(node))) {
    const [origins, list] = [[{ module: moduleOf(statement) }], statement.childOfKind("import_names")];
    found.push({ token: statement.child("module_name") ?? statement, origins, names: [] });
    for (const item of list ? childrenIn(list, "name") : []) {
      const imported = { token: originalOf(item), origins, names: [originalOf(item).text] };
      found.push(imported);
      follow(item, imported);
    }
  }
  return found;
}

function originOf(token: SyntaxNode): Origin[] {
  const statement = token.ancestor(({ kind }) => kind === "import_from_statement");
  return statement ? [{ module: moduleOf(statement), name: originalOf(token.parent!).text }] : [];
}

function exported(tree: Tree, name: string): Export {
  const names = namesOf(tree);
  const bindings = names.bindingsIn(tree.root, name).filter(({ binder }) => binder.visible !== "as-member");
  const [first, second] = bindings;
  if (first && !second && first.binder.from) return { isCertain: true, origins: originOf(first.token) };
  if (first) return { isCertain: true, definitions: bindings.map(({ token }) => token) };
  const { text } = tree.source;
  const isMadeElsewhere = ({ role, token }: { role: string; token: SyntaxNode }): boolean =>
    role === "nonlocal" || token.ancestor((node) => picks("type_alias_statement left:", node)) !== undefined;
  return {
    origins: tree.nodesOfKind("wildcard_import").map((star) => ({ module: moduleOf(star.parent!) })),
    isOpen:
      /^__\w+__$/.test(name) ||
      MAKES_NAMES.test(text) ||
      quotes(text.replace(/^__all__\b[^\])]*/gm, ""), name) ||
      names.occurrences(name).some(isMadeElsewhere),
  };
}

export const modules: Modules = {
  references,
  locate,
  submodule: (module, member) => (module.endsWith(".") ? module + member : `${module}.${member}`),
  exported,
  folderFile: "__init__",
  signatures: /(?:^(?:async )?def \w+|def __init__)\b[^]*?\)\s*(?:->[^:]*)?:/g,
  renaming: / as (?<=(\w+) +as ) *(\w+)/g,
};

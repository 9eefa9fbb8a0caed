// Types and constructors are not told apart here, and operators are not followed.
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
import { elementsOf, perNode, spelling } from "../common/nodes";
import { foldersAbove } from "../common/paths";

const EXTENSIONS = [".hs", ".lhs", ".hsc", ".chs", ".x", ".y", ".ly", ".hs.in", ".cpphs"];
const NAMES = "variable|constructor|name";
const ALL = "..";

/** The package file that lists the source folders is not read. Of several files, the nearest to the importer counts. */
function locate(module: string, importer: string, files: FileList): string | Unsure | undefined {
  const paths = EXTENSIONS.flatMap((extension) => files.endingIn(module.replaceAll(".", "/") + extension));
  for (const folder of foldersAbove(importer)) {
    const near = paths.filter((path) => path.startsWith(folder) && path !== importer);
    if (near.length > 0) return near.length === 1 ? near[0] : UNSURE;
  }
  return undefined;
}

/** An entry of an import or export list, such as `T(A, b)`. */
interface Entry {
  readonly head: SyntaxNode;
  readonly children: readonly SyntaxNode[];
}

function entriesOf(list: SyntaxNode | undefined): Entry[] {
  return elementsOf(list).flatMap((entry) => {
    const head = entry.child("variable") ?? entry.child("type");
    return head ? { head: head.child("id") ?? head, children: elementsOf(entry.child("children")) } : [];
  });
}

const lists = (entries: readonly Entry[], name: string): boolean =>
  entries.some(({ head, children }) => [head, ...children].some(({ text }) => text === name));

/** The types that are listed with all their constructors, fields or methods. */
const wholeTypes = (entries: readonly Entry[]): string[] =>
  entries.flatMap(({ head, children }) => (children.some(({ text }) => text === ALL) ? head.text : []));

interface Import {
  readonly token: SyntaxNode;
  readonly module: string;
  readonly alias: string;
  readonly isQualified: boolean;
  readonly hides: boolean;
  /** Undefined without a list. */
  readonly entries: Entry[] | undefined;
}

const importsOf = perNode((root): Import[] =>
  root.children.flatMap((node) => {
    const token = node.kind === "import" ? node.child("module") : undefined;
    if (!token) return [];
    const has = (keyword: string): boolean => node.children.some(({ text, named }) => !named && text === keyword);
    // A package's name says that the module is not the one next door.
    const module = (node.child("package")?.text ?? "") + spelling(token);
    const entries = node.child("names") && entriesOf(node.child("names"));
    const alias = spelling(node.child("alias") ?? token);
    return { token, module, alias, isQualified: has("qualified"), hides: has("hiding"), entries };
  }),
);

/** Those of some imports that let a name in. */
function originsOf(imports: readonly Import[], name: string): Origin[] {
  return imports.flatMap(({ module, hides, entries }) => {
    if (!entries || lists(entries, name) !== hides) return { module };
    const owners = hides ? [] : wholeTypes(entries);
    return owners.length > 0 ? { module, owners } : [];
  });
}

function references(tree: Tree, isWanted: (name: string) => boolean): ModuleReference[] {
  const imports = importsOf(tree.root);
  const found: ModuleReference[] = imports.flatMap(({ token, module, hides, entries = [] }) => {
    const listed = hides
      ? []
      : entries.flatMap(({ head, children }) => [head, ...children]).filter((one) => picks(NAMES, one));
    const origins = [{ module }];
    return [{ token, origins, names: [] }, ...listed.map((one) => ({ token: one, origins, names: [one.text] }))];
  });
  const names = namesOf(tree);
  const visit = (token: SyntaxNode): void => {
    const name = token.text;
    const isQualified = picks("qualified id:", token);
    const qualifier = isQualified ? spelling(token.parent!.child("module")).replace(/\.$/, "") : "";
    const reaching = imports.filter((one) => (isQualified ? one.alias === qualifier : !one.isQualified));
    const listing = reaching.find(({ hides, entries }) => !hides && entries && lists(entries, name));
    const own = isQualified
      ? []
      : names
          .occurrences(name)
          .filter(isBinding)
          .filter(({ binder }) => !binder.from);
    if (own.length > 0 || (!isQualified && names.at(name, token.start)?.role !== "use")) return;
    const use = { token: isQualified ? token.parent! : token, names: [name] };
    found.push(
      listing
        ? { ...use, origins: [{ module: listing.module }] }
        : { ...use, origins: originsOf(reaching, name), qualifier },
    );
  };
  tree.root.walk((node) => {
    if (node.isToken && isWanted(node.text) && picks(NAMES, node)) visit(node);
    return node.kind !== "import";
  });
  return found;
}

function ownExport(tree: Tree, name: string): Export {
  const bindings = namesOf(tree)
    .bindingsIn(tree.root, name)
    .filter(({ binder }) => !binder.from);
  const definitions = bindings.map(({ token }) => token);
  const owners = definitions.flatMap((token) => {
    const head = token.ancestor((node) => picks("data_type|newtype|class", node))?.child("name");
    return head && head !== token ? head.text : [];
  });
  if (definitions.length > 0) return { isCertain: true, definitions, owner: owners[0] };
  // Splices and included files define names, and the model of names does not know every kind of declaration.
  const isOpen =
    tree.root.children.some(({ kind }) => kind === "top_splice") ||
    /^#\s*(?:include|enum)\b/m.test(tree.source.text) ||
    tree.root.children.some(
      (item) =>
        /^(?:pattern|foreign|class|data_instance|instance)/.test(item.kind) &&
        item.hasToken(name, ({ field }) => field === "name" || field === "synonym"),
    );
  return { isOpen };
}

function exported(tree: Tree, name: string): Export {
  const header = tree.root.childOfKind("header");
  const list = header?.child("exports");
  const own = ownExport(tree, name);
  if (!list) return own;
  const [imports, entries] = [importsOf(tree.root), entriesOf(list)];
  if (lists(entries, name)) return own.isCertain ? own : { isCertain: true, origins: originsOf(imports, name) };

  const whole = wholeTypes(entries);
  const passedOn = elementsOf(list).flatMap((entry) =>
    entry.kind === "module_export" ? spelling(entry.child("module")) : [],
  );
  const exportsAll = passedOn.includes(spelling(header!.child("module")));
  if (own.isCertain && (exportsAll || whole.includes(own.owner ?? ""))) return own;
  const owners = whole.filter((type) => !ownExport(tree, type).isCertain);
  const reexported = imports.filter(({ alias, isQualified }) => !isQualified && passedOn.includes(alias));
  return {
    origins: [
      ...originsOf(reexported, name),
      ...(owners.length > 0 ? originsOf(imports, name).map(({ module }) => ({ module, owners })) : []),
    ],
    // The grammar reads only the first branch of a preprocessor condition.
    isOpen: (own.isOpen && (exportsAll || owners.length > 0)) || /^#\s*(?:el|include)/m.test(list.text),
  };
}

export const modules: Modules = {
  references,
  locate,
  declaredName: (text) => /^>?\s*module\s+(?:\{-[^]*?-\}\s*)?([\w.']+)/m.exec(text)?.[1],
  exported,
  signatures: /^(?:data\b|newtype\b|class\b|[\w']+\s*::)[^]*/g,
  unlistedImport: /^import\b/m,
};

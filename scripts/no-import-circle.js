// An ESLint rule. The usual plugin's overlooks imports of types, which tangle modules no less.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import ts from 'typescript';

/**
 * @param {string} file
 * @param {string} specifier
 */
function resolveImport(file, specifier) {
  const path = `${resolve(file, '..', specifier.replace(/\.js$/, ''))}.ts`;
  return specifier.startsWith('.') && existsSync(path) ? [path] : [];
}

/**
 * What each file imports, and when it was last changed: an editor keeps ESLint running.
 * @type {Map<string, { changed: number, imports: string[] }>}
 */
const known = new Map();

/** @param {string} file */
function importsOf(file) {
  const changed = statSync(file).mtimeMs;
  const entry = known.get(file);
  if (entry?.changed === changed) return entry.imports;
  const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
  const imports = importedFiles.flatMap(({ fileName }) => resolveImport(file, fileName));
  known.set(file, { changed, imports });
  return imports;
}

/** @type {import('eslint').Rule.RuleModule} */
export const noImportCircle = {
  create(context) {
    const seen = new Set();
    /** @type {(file: string) => string[] | undefined} */
    function wayBack(file) {
      if (file === context.filename) return [file];
      if (seen.has(file)) return undefined;
      seen.add(file);
      for (const imported of importsOf(file)) {
        const way = wayBack(imported);
        if (way) return [file, ...way];
      }
      return undefined;
    }
    /** @param {import('eslint').Rule.Node & { source?: { value?: unknown } | null }} node */
    function check(node) {
      const [imported] = resolveImport(context.filename, `${node.source?.value}`);
      const way = imported && wayBack(imported);
      if (!way) return;
      const files = way.map((file) => relative(context.cwd, file)).join(' → ');
      context.report({ node, message: `This import leads back here: ${files}.` });
    }
    return { ImportDeclaration: check, ExportAllDeclaration: check, ExportNamedDeclaration: check };
  },
};

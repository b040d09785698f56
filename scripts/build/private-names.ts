import ts from 'typescript';

const LETTERS = 'etnrisoaculdfhpmgvybwxkjqzETNRISOACULDFHPMGVYBWXKJQZ';

const isPrivate = (member: ts.Declaration): boolean =>
  !!(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private);

/** Names that the file also spells as a string, or as a key for Lit or `Object.assign`. */
function spelledNames(file: ts.SourceFile): Set<string> {
  const names = new Set<string>();
  const visit = (node: ts.Node): void => {
    if (ts.isStringLiteralLike(node)) names.add(node.text);
    const isLitList = ts.isPropertyDeclaration(node) && node.name.getText() === 'properties';
    const isAssign = ts.isCallExpression(node) && node.expression.getText() === 'Object.assign';
    if (isLitList || isAssign) {
      for (const word of node.getText().split(/\W+/)) names.add(word);
    }
    ts.forEachChild(node, visit);
  };
  visit(file);
  return names;
}

/**
 * Shortens the names of `private` class members, which a minifier must take for public.
 * Only their own file can use them. The `$` keeps them apart from a card author's names.
 */
export function shortenPrivateNames(program: ts.Program): ts.TransformerFactory<ts.SourceFile> {
  const checker = program.getTypeChecker();

  const privateMembers = (type: ts.InterfaceType): ts.Symbol[] =>
    type
      .getProperties()
      .filter(({ valueDeclaration }) => valueDeclaration && isPrivate(valueDeclaration));

  /** The new name of each declaration. A class numbers its members after those it inherits. */
  function newNames(file: ts.SourceFile): Map<ts.Node, string> {
    const spelled = spelledNames(file);
    const names = new Map<ts.Node, string>();
    for (const node of file.statements.filter(ts.isClassDeclaration)) {
      const members = privateMembers(checker.getTypeAtLocation(node) as ts.InterfaceType);
      const own = members.filter(({ valueDeclaration }) => valueDeclaration?.parent === node);
      for (const [at, { name, declarations = [] }] of own.entries()) {
        const letter = LETTERS[members.length - own.length + at];
        if (!letter || spelled.has(name)) continue;
        for (const declaration of declarations) names.set(declaration, `$${letter}`);
      }
    }
    return names;
  }

  return (context) => (file) => {
    const names = newNames(file);
    const candidates = new Set(
      [...names.keys()].map((member) => (member as ts.ClassElement).name?.getText()),
    );
    const shortName = (symbol?: ts.Symbol): string | undefined =>
      symbol?.valueDeclaration && names.get(symbol.valueDeclaration);
    const { factory } = context;

    const visit = (node: ts.Node): ts.Node => {
      if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)) {
        const key = (node.propertyName ?? node.name).getText();
        const short =
          candidates.has(key) && shortName(checker.getTypeAtLocation(node.parent).getProperty(key));
        const { name, initializer } = ts.visitEachChild(node, visit, context);
        if (short) return factory.createBindingElement(undefined, short, name, initializer);
      }
      if (
        ts.isIdentifier(node) &&
        candidates.has(node.text) &&
        (node.parent as ts.NamedDeclaration).name === node
      ) {
        const short = ts.isPropertyAccessExpression(node.parent)
          ? shortName(checker.getSymbolAtLocation(node))
          : names.get(node.parent);
        if (short) return factory.createIdentifier(short);
      }
      return ts.visitEachChild(node, visit, context);
    };
    return names.size ? (visit(file) as ts.SourceFile) : file;
  };
}

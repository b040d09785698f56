import ts from 'typescript';

const declarationOf = (symbol: ts.Symbol | undefined) => symbol?.declarations?.[0];

const isFromLibrary = (symbol: ts.Symbol | undefined): boolean =>
  !!declarationOf(symbol)?.getSourceFile().fileName.includes('/node_modules/');

/** 0 for private, 1 for protected, 2 for public. */
function openness(member: ts.Symbol): number {
  const declaration = declarationOf(member);
  const flags = declaration ? ts.getCombinedModifierFlags(declaration) : 0;
  return flags & ts.ModifierFlags.Private ? 0 : flags & ts.ModifierFlags.Protected ? 1 : 2;
}

const requiredParameters = (signature: ts.Signature): number =>
  signature.parameters
    .map((each) => declarationOf(each) as ts.ParameterDeclaration)
    .filter((each) => !each.questionToken && !each.initializer && !each.dotDotDotToken).length;

/**
 * What the module `released` exports and `today` does not, down through every member, parameter
 * and result. Assignability cannot tell: it ignores optional members and balks at private ones.
 */
export function lostDeclarations(program: ts.Program, released: string, today: string): string[] {
  const checker = program.getTypeChecker();
  const compared = new Map<ts.Type, Map<ts.Type, string[]>>();

  /** Each loss is the end of a sentence that starts with the type's own path. */
  function losses(before: ts.Type, now: ts.Type): string[] {
    const known = compared.get(before) ?? new Map<ts.Type, string[]>();
    compared.set(before, known);
    if (!known.has(now)) {
      // A type that holds itself ends here.
      known.set(now, []);
      known.set(now, compare(before, now));
    }
    return known.get(now)!;
  }

  const under = (step: string, before: ts.Type, now: ts.Type): string[] =>
    losses(before, now).map((loss) => step + loss);

  function compare(before: ts.Type, now: ts.Type): string[] {
    if (before === now || before.flags & ts.TypeFlags.Instantiable) return [];
    if (before.isUnion()) return before.types.flatMap((each) => losses(each, now));
    if (!(before.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) {
      const isKept = checker.isTypeAssignableTo(before, now);
      return isKept ? [] : [` is no longer ${checker.typeToString(before)}`];
    }
    if (now.isUnion()) {
      const forms = now.types.filter(
        (each) => !(each.flags & (ts.TypeFlags.Undefined | ts.TypeFlags.Null)),
      );
      return forms.map((each) => losses(before, each)).sort((a, b) => a.length - b.length)[0]!;
    }
    if (checker.isArrayType(before) && checker.isArrayType(now)) {
      return under('[]', before.getNumberIndexType()!, now.getNumberIndexType()!);
    }
    // The released file has copies of libraries' types, which change with those libraries.
    if (isFromLibrary(now.aliasSymbol ?? now.symbol) && !now.getProperties().some(isOurs))
      return [];
    return [...lostMembers(before, now), ...lostCalls(before, now)];
  }

  const isOurs = (member: ts.Symbol): boolean => !!declarationOf(member) && !isFromLibrary(member);

  const lostMembers = (before: ts.Type, now: ts.Type): string[] =>
    before
      .getProperties()
      .filter((member) => openness(member) && !isFromLibrary(member))
      .flatMap((member) => {
        const kept = checker.getPropertyOfType(now, member.name);
        if (!kept || openness(kept) < openness(member)) return [`.${member.name} is gone`];
        return under(
          `.${member.name}`,
          checker.getTypeOfSymbol(member),
          checker.getTypeOfSymbol(kept),
        );
      });

  const lostCalls = (before: ts.Type, now: ts.Type): string[] =>
    before.getCallSignatures().flatMap((call, index) => {
      const kept = now.getCallSignatures()[index];
      if (!kept) return [' is no longer a function'];
      if (requiredParameters(kept) > requiredParameters(call)) return [' needs more arguments'];
      const parameters = call.parameters.flatMap(({ name }, at) =>
        kept.parameters[at]
          ? under(
              `(${name})`,
              call.getTypeParameterAtPosition(at),
              kept.getTypeParameterAtPosition(at),
            )
          : [`(${name}) is gone`],
      );
      return [...parameters, ...under('()', call.getReturnType(), kept.getReturnType())];
    });

  function exportsOf(file: string): Map<string, ts.Type> {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file)!)!;
    return new Map(
      checker.getExportsOfModule(module).map((exported) => {
        const isAlias = exported.flags & ts.SymbolFlags.Alias;
        const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported;
        const isValue = symbol.flags & ts.SymbolFlags.Value;
        const type = isValue
          ? checker.getTypeOfSymbol(symbol)
          : checker.getDeclaredTypeOfSymbol(symbol);
        return [exported.name, type];
      }),
    );
  }

  const kept = exportsOf(today);
  return [...exportsOf(released)].flatMap(([name, type]) =>
    kept.has(name) ? under(name, type, kept.get(name)!) : [`${name} is gone`],
  );
}

/** Compiles an expression, or else statements with a `return`. Throws a SyntaxError. */
export function compileCode<F>(code: string, build: (body: string) => F): F {
  try {
    return build(`return(${code.replace(/;\s*$/, '')}\n)`);
  } catch {
    return build(code);
  }
}

/** The package's version, filled in by the build. */
declare const __LCARDS_VERSION__: string;

/** Fonts are inlined as `data:` URLs. */
declare module '*.woff2' {
  const url: string;
  export default url;
}

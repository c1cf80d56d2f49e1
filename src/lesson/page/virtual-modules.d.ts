declare module 'virtual:proven-on' {
  /** By the path of a stories file in the story index, then by package. React is left out. */
  const versions: Record<string, Record<string, string> | undefined>;
  export default versions;
}

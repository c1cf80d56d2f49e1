/** Gives the version that a version, range or tag names, if the package has one. */
export type Lookup = (name: string, wanted: string) => string | undefined;

/** React's packages are published together, and must match. */
const REACT = ['react', 'react-dom', 'react-server-dom-webpack'];

/** React and Next.js both have a 16.0.0, but no lesson runs on a React before 19. */
const couldBeReact = (wanted: string): boolean => !/^[\^~]?([1-9]|1[0-8])(\.|$)/.test(wanted);

/**
 * The version of each package to try: its latest, unless an argument says otherwise. `name@version`
 * sets one package. A bare version or tag sets React and Next.js, whichever of them has it.
 */
export function chooseVersions(
  libraries: string[],
  args: string[],
  lookup: Lookup,
): Map<string, string> {
  const names = [...new Set(['react', 'next', ...libraries])];
  const chosen = new Map<string, string>();

  for (const arg of args) {
    const [, name, wanted = ''] = /^(?:(.+)@)?([\w.^~-]+)$/.exec(arg) ?? [];
    if (!wanted || wanted.startsWith('-')) {
      throw new Error(`"${arg}" is no version or tag. Try canary, 19.2.0 or next@16.0.0.`);
    }
    if (name && !names.includes(name)) {
      throw new Error(`No lesson teaches ${name}. Choose from: ${names.join(', ')}.`);
    }
    const candidates = name ? [name] : couldBeReact(wanted) ? ['react', 'next'] : ['next'];
    const found = candidates.flatMap((each) => {
      const version = lookup(each, wanted);
      return version ? [[each, version] as const] : [];
    });
    if (found.length === 0) {
      throw new Error(
        `The registry has no version or tag "${wanted}" of ${candidates.join(' or ')}.`,
      );
    }
    for (const [each, version] of found) chosen.set(each, version);
  }

  return new Map(
    names.flatMap((name) => {
      const version = chosen.get(name) ?? lookup(name, 'latest');
      if (!version) throw new Error(`The registry has no latest version of ${name}.`);
      return (name === 'react' ? REACT : [name]).map((each) => [each, version] as const);
    }),
  );
}

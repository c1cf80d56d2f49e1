import { Fragment, version as reactVersion, type ReactElement } from 'react';
import versions from 'virtual:proven-on';

/** The versions that a lesson's proofs run on, which are the ones in this build. */
export function ProvenOn({ storiesFile }: { storiesFile: string }): ReactElement {
  const packages = Object.entries({ React: reactVersion, ...versions[storiesFile] });
  return (
    <p className="proven-on">
      Proven on{' '}
      {packages.map(([name, version], index) => (
        <Fragment key={name}>
          {index > 0 && ', '}
          <span>
            {name === 'next' ? 'Next.js' : name} <span className="version">{version}</span>
          </span>
        </Fragment>
      ))}
    </p>
  );
}

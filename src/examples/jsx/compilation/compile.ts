import { transform } from 'sucrase';

export type Compiled =
  | { automatic: string; classic: string }
  | { problem: string; line: string };

const ADDED_IMPORT = /import \{[^}]*\} from "react[^"]*";(?!\n)/g;

function toJavaScript(
  source: string,
  jsxRuntime: 'automatic' | 'classic',
): string {
  const { code } = transform(source, {
    transforms: ['jsx'],
    jsxRuntime,
    // Leaves out file names and line numbers.
    production: true,
    disableESTransforms: true,
  });
  // Sucrase squeezes its imports onto the first line.
  return code.replace(ADDED_IMPORT, '$&\n');
}

/** Compiles JSX for both runtimes. The result is never run. */
export function compile(source: string): Compiled {
  try {
    return {
      automatic: toJavaScript(source, 'automatic'),
      classic: toJavaScript(source, 'classic'),
    };
  } catch (error) {
    const { message, loc } = error as Error & {
      loc?: { line: number };
    };
    if (!loc)
      return {
        problem: `Cannot compile this: ${message}`,
        line: '',
      };

    const reason = message.replace(/ \(\d+:\d+\)$/, '');
    return {
      problem: `Syntax error on line ${loc.line}: ${reason}`,
      line: source.split('\n')[loc.line - 1]?.trim() ?? '',
    };
  }
}

import { useCallback, useState, type ReactNode } from 'react';

function findRules(className: string): string[] {
  const tags = document.head.querySelectorAll<HTMLStyleElement>(
    'style[data-emotion], style[data-styled]',
  );
  return [...tags]
    .flatMap((tag) => [...(tag.sheet?.cssRules ?? [])])
    .map((rule) => rule.cssText)
    .filter((text) => text.startsWith(`.${className} {`));
}

/** Lists the rules now in <head> for each class used so far. */
export function InjectedRules({
  children,
}: {
  children: ReactNode;
}) {
  const [rules, setRules] = useState<string[]>([]);

  const watch = useCallback((root: HTMLDivElement) => {
    const used = new Set<string>();
    function read() {
      for (const element of root.querySelectorAll('[class]')) {
        element.classList.forEach((name) => used.add(name));
      }
      setRules([...used].flatMap(findRules));
    }
    const observer = new MutationObserver(read);
    observer.observe(root, { subtree: true, attributes: true });
    read();
    return () => observer.disconnect();
  }, []);

  return (
    <div className="card">
      <div ref={watch} className="stack">
        {children}
      </div>
      <p className="muted">Injected rules</p>
      <ol>
        {rules.map((rule) => (
          <li key={rule}>
            <code>{rule}</code>
          </li>
        ))}
      </ol>
    </div>
  );
}

import recipeStyles from './Recipe.module.css';
import tipStyles from './Tip.module.css';

interface NamesProps {
  file: string;
  styles: Record<string, string>;
}

function Names({ file, styles }: NamesProps) {
  return (
    <figure className="card" aria-label={file}>
      <figcaption className="muted">{file}</figcaption>
      <pre>{JSON.stringify(styles, null, 2)}</pre>
    </figure>
  );
}

export function GeneratedNames() {
  return (
    <>
      <Names file="Recipe.module.css" styles={recipeStyles} />
      <Names file="Tip.module.css" styles={tipStyles} />
    </>
  );
}
